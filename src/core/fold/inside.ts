'use client';
// For the few callers that have to know what is inside a wrapper.
import type { ReactElement } from 'react';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { noteIntermediates } from '../wrapper/intermediates.js';
import { renderWithoutHooks } from './functionWrapper.js';
import { link } from './link.js';
import { planOf } from './plan.js';
import type { Plan, Step } from './render.js';

/** Whether a wrapper is one of ours that runs a hook step. */
export const foldsHooks = (Wrapper: AnyComponent): boolean => planOf(Wrapper).lastHook >= 0;

/** Whether a wrapper of ours keeps nothing between renders, in any link that it folds. */
export const isForgetful = (Wrapper: AnyComponent): boolean => planOf(Wrapper).isForgetful;

/** A wrapper's own step, with nothing folded into it. */
export const ownPlan = (Wrapper: AnyComponent): Plan => planOf(Wrapper, (each) => each === Wrapper);

/** Runs a mapper or a branch alone, for a caller who takes its wrapper for a plain function. */
export const renderAlone = (Wrapper: AnyComponent, props: Props): ReactElement =>
  renderWithoutHooks(ownPlan(Wrapper), props, null);

/** `Base`, or if it is a DOM tag or folds down to one, a copy with one more step before the tag. */
export function beforeTag(
  name: string,
  Base: AnyComponent,
  stepFor: (tag: string) => Step,
): AnyComponent {
  const { steps, base } = planOf(Base);
  if (typeof base !== 'string') return Base;
  return [...steps, stepFor(base)].reduceRight<AnyComponent>((Inner, step) => {
    const Wrapper = link(name, step)(Inner);
    if (process.env.NODE_ENV !== 'production') noteIntermediates([Wrapper]);
    return Wrapper;
  }, base);
}
