'use client';
import { takeRef } from '../react/takeRef.js';
import type { AnyComponent } from '../types/enhancer.js';
import { label } from '../wrapper/label.js';
import { functionWrapper } from './functionWrapper.js';
import { links, maySkip } from './plan.js';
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
