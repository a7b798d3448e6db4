'use client';
import { Component } from 'react';
import type { ComponentClass, ComponentType, ReactNode } from 'react';
import { getDisplayName } from '../core/wrapper/getDisplayName.js';
import type { Props, Shape } from '../core/types/enhancer.js';
import { label } from '../core/wrapper/label.js';
import { renderBase } from '../core/wrapper/renderBase.js';
import { isClassComponent } from './isClassComponent.js';
import { pick } from './pick.js';

/** Gives a class as it is, and wraps any other component in one of the same name. */
export const toClass = ((Base: ComponentType<Props>) => {
  if (isClassComponent(Base)) return Base;
  class ToClass extends Component<Props> {
    render(): ReactNode {
      return renderBase(Base, this.props, null);
    }
  }
  return Object.assign(
    label('toClass', Base, ToClass),
    pick(Base as never, ['propTypes', 'defaultProps']),
    { displayName: getDisplayName(Base) },
  );
}) as Shape<unknown, unknown> & (<P>(Base: ComponentType<P> | string) => ComponentClass<P>);
