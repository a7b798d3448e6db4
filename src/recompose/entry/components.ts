'use client';
import type { ComponentClass, ComponentType, FunctionComponent, ReactElement } from 'react';
import { renderThrough } from '../../core/forms/fromRenderProps.js';
import type {
  ComponentEnhancer,
  InferableComponentEnhancerWithProps,
  Untyped,
} from '../../core/types/classic.js';
import { renderBase } from '../../core/wrapper/renderBase.js';
import { renderFromProp } from '../componentFromProp.js';
import { renderNested } from '../nest.js';
import { standIn } from '../standIns.js';
import { getDisplayName } from './names.js';
import { named, plainComponent } from './shell.js';
import type { Hoc } from './shell.js';

export const renderComponent = <P>(
  Component: ComponentType<P> | string,
): ComponentEnhancer<Untyped, Untyped> =>
  standIn(Component, () =>
    named(
      'renderComponent',
      Component,
      plainComponent((props) => renderBase(Component, props, null)),
    ),
  );

export const componentFromProp = (name: string): FunctionComponent<Untyped> =>
  Object.assign(plainComponent(renderFromProp(name)), {
    displayName: `componentFromProp(${name})`,
  });

export function nest(...components: (ComponentType<Untyped> | string)[]): ComponentClass<Untyped> {
  const Nest = plainComponent(renderNested(components));
  if (process.env.NODE_ENV !== 'production') {
    Nest.displayName = `nest(${components.map((each) => getDisplayName(each)).join(', ')})`;
  }
  return Nest;
}

export function toRenderProps<Inner, Outer>(
  enhancer: InferableComponentEnhancerWithProps<Inner & Outer, Outer>,
): FunctionComponent<Outer & { children: (props: Inner) => ReactElement }> {
  const RenderPropsComponent = (props: Untyped): ReactElement => props.children(props);
  return (enhancer as Hoc)(RenderPropsComponent);
}

export const fromRenderProps =
  <Inner, Outer, Value = {}>(
    Component: ComponentType<Untyped>,
    map: (value: Value) => Inner,
    propName = 'children',
  ): ComponentEnhancer<Inner & Outer, Outer> =>
  (Base) =>
    named('fromRenderProps', Base, plainComponent(renderThrough(Component, map, propName)(Base)));
