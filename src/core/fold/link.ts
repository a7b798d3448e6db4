'use client';
import { takeRef } from '../react/takeRef.js';
import type { AnyComponent } from '../types/enhancer.js';
import { noteIntermediates } from '../wrapper/intermediates.js';
import { label } from '../wrapper/label.js';
import { functionWrapper } from './functionWrapper.js';
import { maySkip, links, planOf } from './plan.js';
import type { Step } from './render.js';

/** The first component from `Base` inwards that does more than change props. */
function wrappedBy(step: Step, Base: AnyComponent): AnyComponent {
  const inner = links.get(Base as object);
  return inner && !maySkip(step) && !maySkip(inner.step) ? wrappedBy(inner.step, inner.Base) : Base;
}

/**
 * Makes the enhancer `name` from a step. Its wrapper also runs the steps of any wrappers directly
 * inside it, which are then never rendered: that is folding. The caller states the type `E`.
 */
export function link<E = (Base: AnyComponent) => AnyComponent>(name: string, step: Step): E {
  const enhance = (Base: AnyComponent): AnyComponent => {
    const Wrapper = label(name, Base, functionWrapper(step, Base, takeRef));
    Wrapper.WrappedComponent = wrappedBy(step, Base);
    return Wrapper;
  };
  return enhance as E;
}

/** Whether a wrapper is one of ours that runs a hook step. */
export const foldsHooks = (Wrapper: AnyComponent): boolean => planOf(Wrapper).lastHook >= 0;

/** Whether a wrapper of ours keeps nothing between renders, in any link that it folds. */
export const isStateless = (Wrapper: AnyComponent): boolean => planOf(Wrapper).isStateless;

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
