import { createElement, Fragment, isValidElement } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { misuse, refusal } from '../errors/misuse.js';

export type Render<Value> = (value: Value) => ReactNode;

/** Where a render-prop component takes its function: as `children` or as `render`. */
export type Slot<Value, Children = never> =
  | { children: Render<Value> | Children; render?: undefined }
  | { render: Render<Value>; children?: ReactNode };

/** Any node as an element: React 16 and 17 refuse a component that returns `undefined`. */
export const asElement = (node: ReactNode): ReactElement =>
  isValidElement(node) ? node : createElement(Fragment, null, node);

/**
 * Calls the render function of the component `name` with `value`. A component that also takes
 * plain children passes `plain`, which decides what becomes of them.
 */
export function renderSlot<Value>(
  name: string,
  { children, render }: { children?: unknown; render?: unknown },
  value: Value,
  plain?: (children: ReactNode) => ReactNode,
): ReactElement {
  if (typeof children === 'function' || render === undefined) render = children;
  if (typeof render === 'function') return asElement(render(value));
  if (plain && render === children) return asElement(plain(render as ReactNode));
  if (process.env.NODE_ENV !== 'production') {
    throw misuse(
      `<${name}>`,
      'a function as its children or its render prop',
      render,
      name === 'toRenderProps'
        ? 'Give one, and let it through any `mapProps` in the chain.'
        : `Write <${name}>{(value) => ...}</${name}>.`,
    );
  }
  throw refusal(name);
}
