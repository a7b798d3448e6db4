'use client';
import { defaultsStep } from '../fold/step.js';
import { takeRef } from '../react/takeRef.js';
import type { WrapperRender } from '../react/takeRef.js';
import type { AnyComponent, Enhanced, Props } from '../types/enhancer.js';
import { label } from './wrap.js';

/**
 * A component that takes a ref, and applies the `defaultProps` an app sets on it. React 19 does
 * that for classes only, and recompose's wrappers were mostly classes.
 */
export function forwarding(render: WrapperRender): AnyComponent & object {
  const Component: { defaultProps?: Props } = takeRef((props, ref) => {
    const defaults = Component.defaultProps;
    return render(defaults ? defaultsStep(defaults).write({ ...props }, undefined) : props, ref);
  });
  return Component as AnyComponent & object;
}

/** A wrapper around `Base` at which folding stops. */
export const boundary = (
  name: string,
  Base: AnyComponent,
  render: WrapperRender,
): Enhanced<Props> => label(name, Base, forwarding(render)) as Enhanced<Props>;
