'use client';
import { createElement } from 'react';
import type { ReactNode } from 'react';
import { boundaryLink } from '../wrapper/boundary.js';
import type { ClassicEnhancer, Untyped } from '../types/classic.js';
import { assertComponent, assertFunction } from '../errors/misuse.js';
import type { WrapperRender } from '../react/takeRef.js';
import type { AnyComponent, Props, Renders } from '../types/enhancer.js';
import { renderBase } from '../wrapper/renderBase.js';

export const renderThrough =
  <Value>(Component: AnyComponent, mapper: (value: Value) => unknown, propName: string) =>
  (Base: AnyComponent): WrapperRender =>
  (props, ref) => {
    const given: Props = {};
    given[propName] = (...args: [Value]) =>
      renderBase(Base, Object.assign({}, props, mapper(...args)), ref);
    return createElement(Component as string, given);
  };

/**
 * Turns any render-prop component into an enhancer. `mapper` takes what the component passes to
 * its function `propName`, and returns the props to inject.
 */
export function fromRenderProps<Adds, Needs = unknown, Value = Untyped>(
  Component: Renders<{ children: (value: Value) => ReactNode }> | AnyComponent,
  mapper: (value: Value, ...others: never[]) => Adds,
  propName = 'children',
): ClassicEnhancer<Needs, Adds, Adds & Needs> {
  if (process.env.NODE_ENV !== 'production') {
    assertComponent('fromRenderProps', Component);
    assertFunction('fromRenderProps', mapper, 'fromRenderProps(Consumer, (value) => ({ value }))');
  }
  return boundaryLink('fromRenderProps', renderThrough(Component, mapper, propName));
}
