import { assertComponent } from '../errors/misuse.js';
import type { AnyComponent } from '../types/enhancer.js';
import { getDisplayName } from './getDisplayName.js';

/** Gives a wrapper the statics that every one has. */
export function label<Wrapper extends object>(
  name: string,
  Base: AnyComponent,
  Wrapper: Wrapper,
): Wrapper & { displayName: string; WrappedComponent: AnyComponent } {
  let displayName = name;
  if (process.env.NODE_ENV !== 'production') {
    assertComponent(name, Base);
    displayName = `${name}(${getDisplayName(Base)})`;
  }
  return Object.assign(Wrapper, { displayName, WrappedComponent: Base });
}
