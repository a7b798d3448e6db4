import { createElement } from 'react';
import type { Ref, ReactElement } from 'react';
import { fromReact } from '../react/fromReact.js';
import { isReact19 } from '../react/version.js';
import type { AnyComponent, Props } from '../types/enhancer.js';

/** Faster than the import, but blind to a hot loader's patch, so it serves production alone. */
const createEmpty = /* @__PURE__ */ fromReact('createElement');

/** React's development build freezes them. */
const elementsAreWritable = /* @__PURE__ */ (() => !Object.isFrozen(createElement('i')))();

/** Whether `createElement` would do nothing to these props but copy them. */
const areFinal = (Base: AnyComponent, props: Props): boolean =>
  !('key' in props) &&
  (isReact19 || !('ref' in props)) &&
  !(Base as { defaultProps?: Props } | undefined)?.defaultProps;

/** The element for `Base`. A `ref` among the props was injected, so it wins over the caller's. */
export const renderBase = (Base: AnyComponent, props: Props, ref: Ref<unknown>): ReactElement =>
  createElement(Base as string, ref ? { ref, ...props } : props);

/**
 * {@link renderBase} for props that `Base` has not had before and that nothing will change. It
 * saves a copy of them, as `jsx` does. An ES module cannot import that from React 16 or 17.
 */
export function renderUncopied(Base: AnyComponent, props: Props, ref: Ref<unknown>): ReactElement {
  if (ref || !elementsAreWritable || !areFinal(Base, props)) return renderBase(Base, props, ref);
  const element: ReactElement = createEmpty(Base as string);
  element.props = props;
  return element;
}
