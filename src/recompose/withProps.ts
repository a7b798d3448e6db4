'use client';
import type { ClassicEnhancer } from '../core/types/classic.js';
import { link } from '../core/fold/fold.js';
import { addStep } from '../core/fold/step.js';
import type { FromProps } from '../core/types/enhancer.js';

/** Adds props: an object, or what a function of the props returns. */
export function withProps<Adds, Needs>(
  input: FromProps<Needs, Adds>,
): ClassicEnhancer<Needs, Adds, Adds & Needs> {
  const create = typeof input === 'function' ? input : () => input;
  return link('withProps', addStep(create as never)) as never;
}
