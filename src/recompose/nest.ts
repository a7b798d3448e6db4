'use client';
import { createElement } from 'react';
import type { ComponentClass, ReactElement } from 'react';
import type { Untyped } from '../core/types/classic.js';
import { getDisplayName } from '../core/wrapper/getDisplayName.js';
import { assertComponent } from '../core/errors/misuse.js';
import type { WrapperRender } from '../core/react/takeRef.js';
import type { AnyComponent } from '../core/types/enhancer.js';
import { componentOf } from '../core/wrapper/boundary.js';

export const renderNested =
  (components: readonly AnyComponent[]): WrapperRender =>
  ({ children, ...props }) =>
    components.reduceRight(
      (child, Component) => createElement(Component as string, props, child),
      children as ReactElement,
    );

/** A component that renders each of `components` inside the one before, all with its props. */
export function nest(...components: AnyComponent[]): ComponentClass<Untyped> {
  const Nest = componentOf(renderNested(components)) as ComponentClass;
  if (process.env.NODE_ENV !== 'production') {
    for (const each of components) assertComponent('nest', each);
    Nest.displayName = `nest(${components.map((each) => getDisplayName(each)).join(', ')})`;
  }
  return Nest;
}
