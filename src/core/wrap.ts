import { createElement } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import { getDisplayName } from './getDisplayName.js';
import { assertComponent } from './misuse.js';
import { takeRef } from './takeRef.js';
import type { WrapperRender } from './takeRef.js';
import type { AnyComponent, Enhanced, Props } from './types.js';

/** The statics that every wrapper has. */
export function label<Wrapper extends object>(
  name: string,
  Base: AnyComponent,
  Wrapper: Wrapper,
): Wrapper & { displayName: string; WrappedComponent: AnyComponent } {
  if (process.env.NODE_ENV !== 'production') {
    assertComponent(name, Base);
    name = `${name}(${getDisplayName(Base)})`;
  }
  return Object.assign(Wrapper, { displayName: name, WrappedComponent: Base });
}

/** A wrapper around `Base` that takes a ref. Used directly, it is a boundary: it does not fold. */
export function wrap(
  name: string,
  Base: AnyComponent,
  render: WrapperRender,
): Enhanced<Props, AnyComponent> {
  return label(name, Base, takeRef(render)) as Enhanced<Props>;
}

/** The element for `Base`. A `ref` among the props was injected, so it wins over the caller's. */
export function renderBase(
  Base: AnyComponent,
  props: Props,
  ref: ForwardedRef<unknown>,
): ReactElement {
  return createElement(Base as string, ref ? { ref, ...props } : props);
}
