'use client';
import type { FunctionComponent } from 'react';
import type { Untyped } from '../core/types/classic.js';
import { isComponent, misuse } from '../core/errors/misuse.js';
import type { WrapperRender } from '../core/react/takeRef.js';
import type { AnyComponent } from '../core/types/enhancer.js';
import { renderBase } from '../core/wrapper/renderBase.js';
import { assertName } from './checks.js';
import { componentOf } from '../core/wrapper/boundary.js';
import { omit } from './pick.js';

export const renderFromProp =
  (name: string): WrapperRender =>
  (props, ref) => {
    if (process.env.NODE_ENV !== 'production' && !isComponent(props[name])) {
      const cure = 'Pass one, or give it a default with defaultProps.';
      throw misuse('componentFromProp', `a component as the prop "${name}"`, props[name], cure);
    }
    return renderBase(props[name] as AnyComponent, omit(props, [name]), ref);
  };

/** A component that renders the component or tag in its prop `name`, with its other props. */
export function componentFromProp(name: string): FunctionComponent<Untyped> {
  if (process.env.NODE_ENV !== 'production') {
    assertName('componentFromProp', name, "componentFromProp('as')");
  }
  const FromProp = componentOf(renderFromProp(name)) as FunctionComponent;
  if (process.env.NODE_ENV !== 'production') FromProp.displayName = `componentFromProp(${name})`;
  return FromProp;
}
