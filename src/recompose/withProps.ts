'use client';
import { link } from '../core/fold.js';
import { fromProps } from '../core/options.js';
import { addStep } from '../core/step.js';
import type { Enhancer, FromProps, Props } from '../core/types.js';

/** Adds props: an object, or what a function of the props returns. */
export function withProps<Adds, Needs>(input: FromProps<Needs, Adds>): Enhancer<Needs, Adds> {
  return link(
    'withProps',
    addStep((props) => fromProps(input as FromProps<never, Props>, props)),
  );
}
