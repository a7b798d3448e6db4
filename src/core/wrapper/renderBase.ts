import { createElement } from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import { isReact19 } from '../react/version.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { hasOwn } from '../values/hasOwn.js';

/** React's development build freezes them. */
const elementsAreWritable = /* @__PURE__ */ (() => !Object.isFrozen(createElement('i')))();

/** Whether `createElement` would do nothing to these props but copy them. */
const areFinal = (Base: AnyComponent, props: Props): boolean =>
  !hasOwn(props, 'key') &&
  (isReact19 || !hasOwn(props, 'ref')) &&
  !(Base as { defaultProps?: Props } | undefined)?.defaultProps;

/**
 * The element for `Base`, which may keep `props`: nothing must change them later. A `ref` among
 * them was injected, so it wins over the caller's.
 */
export function renderBase(
  Base: AnyComponent,
  props: Props,
  ref: ForwardedRef<unknown>,
): ReactElement {
  if (ref) return createElement(Base as string, { ref, ...props });
  if (!elementsAreWritable || !areFinal(Base, props)) return createElement(Base as string, props);
  // Saves that copy, as `jsx` does. An ES module cannot import `jsx` from React 16 or 17.
  const element: ReactElement = createElement(Base as string);
  element.props = props;
  return element;
}
