'use client';
import type { ClassicEnhancer } from '../core/types/classic.js';
import { link } from '../core/fold/fold.js';
import { defaultsStep } from '../core/fold/step.js';
import type { AnyComponent } from '../core/types/enhancer.js';

/** Fills in the props that are `undefined`. */
export function defaultProps<Defaults>(
  defaults: Defaults,
): ClassicEnhancer<Partial<Defaults>, Defaults> {
  // The step has nothing to do: folding applies the static, which apps may read or replace.
  const enhance = link('defaultProps', defaultsStep({}));
  return ((Base: AnyComponent) =>
    Object.assign(enhance(Base as never), { defaultProps: defaults })) as never;
}
