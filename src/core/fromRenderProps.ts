'use client';
import { createElement } from 'react';
import { assertComponent, assertFunction } from './misuse.js';
import type { AnyComponent, Enhancer } from './types.js';
import { renderBase, wrap } from './wrap.js';

/**
 * Turns any render-prop component into an enhancer. `mapper` takes what the component passes to
 * its function `propName`, and returns the props to inject.
 */
export function fromRenderProps<Adds, Needs = unknown, Args extends unknown[] = never[]>(
  Component: AnyComponent,
  mapper: (...args: Args) => Adds,
  propName = 'children',
): Enhancer<Needs, Adds> {
  if (process.env.NODE_ENV !== 'production') {
    assertComponent('fromRenderProps', Component);
    assertFunction('fromRenderProps', mapper, 'fromRenderProps(Consumer, (value) => ({ value }))');
  }
  return ((Base: AnyComponent) =>
    wrap('fromRenderProps', Base, (props, ref) =>
      createElement(Component as string, {
        [propName]: (...args: Args) => renderBase(Base, { ...props, ...mapper(...args) }, ref),
      }),
    )) as Enhancer<Needs, Adds>;
}
