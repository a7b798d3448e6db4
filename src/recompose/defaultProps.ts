'use client';
import { defaultsStep, link } from '../core/fold/index.js';
import type { ClassicEnhancer } from '../core/types/classic.js';
import type { AnyComponent } from '../core/types/enhancer.js';

/** The step has nothing to do: folding applies the static, which apps may read or replace. */
export const withDefaultsStatic = <E>(
  enhance: (Base: AnyComponent) => AnyComponent,
  defaults: unknown,
): E => ((Base: AnyComponent) => Object.assign(enhance(Base), { defaultProps: defaults })) as E;

/** Fills in the props that are `undefined`. */
export function defaultProps<Defaults>(
  defaults: Defaults,
): ClassicEnhancer<Partial<Defaults>, Defaults> {
  return withDefaultsStatic(link('defaultProps', defaultsStep({})), defaults);
}
