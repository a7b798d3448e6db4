'use client';
import { addStep, link } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import type { ClassicEnhancer } from '../core/types/classic.js';
import type { FromProps } from '../core/types/enhancer.js';
import { resolve } from '../core/values/resolve.js';

export const withPropsStep = (input: unknown): Step => addStep((props) => resolve(input, props));

/** Adds props: an object, or what a function of the props returns. */
export function withProps<Adds, Needs>(
  input: FromProps<Needs, Adds>,
): ClassicEnhancer<Needs, Adds, Adds & Needs> {
  return link('withProps', withPropsStep(input));
}
