import { createElement } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import { getDisplayName } from './getDisplayName.js';
import { assertComponent } from '../errors/misuse.js';
import type { AnyComponent, Props } from '../types/enhancer.js';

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

/** The element for `Base`. A `ref` among the props was injected, so it wins over the caller's. */
export function renderBase(
  Base: AnyComponent,
  props: Props,
  ref: ForwardedRef<unknown>,
): ReactElement {
  return createElement(Base as string, ref ? { ref, ...props } : props);
}
