'use client';
import { takeRef } from '../react/takeRef.js';
import type { WrapperRender } from '../react/takeRef.js';
import type { AnyComponent, Enhanced, Props } from '../types/enhancer.js';
import { fillDefaults } from '../values/fillDefaults.js';
import { label } from './label.js';

/**
 * A component that applies the `defaultProps` an app sets on it. React 19 does that for classes
 * only, and recompose's wrappers were mostly classes. By default it takes a ref.
 */
export function componentOf(render: WrapperRender, shell = takeRef): AnyComponent & object {
  const Component: { defaultProps?: Props } = shell((props, ref) => {
    const defaults = Component.defaultProps;
    return render(defaults ? fillDefaults({ ...props }, defaults) : props, ref);
  });
  return Component as AnyComponent & object;
}

/** A wrapper around `Base` at which folding stops. */
export const boundary = (
  name: string,
  Base: AnyComponent,
  render: WrapperRender,
): Enhanced<Props> => label(name, Base, componentOf(render)) as Enhanced<Props>;

/** The enhancer whose wrappers are boundaries. The caller states its type `E`. */
export const boundaryLink = <E>(name: string, renderOf: (Base: AnyComponent) => WrapperRender): E =>
  ((Base: AnyComponent) => boundary(name, Base, renderOf(Base))) as E;
