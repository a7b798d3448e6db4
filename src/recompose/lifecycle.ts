'use client';
import { Component } from 'react';
import type { ComponentClass, ReactNode } from 'react';
import type { AnyComponent, Props } from '../core/types/enhancer.js';
import type { TakesRef } from '../core/types/flow.js';
import { label } from '../core/wrapper/label.js';
import { renderUncopied } from '../core/wrapper/renderBase.js';
import { assertObject } from './checks.js';
import type { ReactLifeCycleFunctions } from './lifecycleTypes.js';
import type { TransparentEnhancer } from './types.js';

export function lifecycleClass(spec: object): (Base: AnyComponent) => ComponentClass<Props> {
  if (process.env.NODE_ENV !== 'production' && (spec as Props | undefined)?.render) {
    console.error('enfold: lifecycle got a render method, which hides the base. Remove it.');
  }
  return (Base) => {
    class Lifecycle extends Component<Props, Props> {
      render(): ReactNode {
        return renderUncopied(Base, Object.assign({}, this.props, this.state), null);
      }
    }
    Object.assign(Lifecycle.prototype, spec);
    return Lifecycle;
  };
}

/**
 * Wraps the base in a class that has the methods and fields of `spec`, and adds that class's state
 * to the props. A ref gives the instance of that class.
 */
export function lifecycle<Given, State, Instance = unknown>(
  spec: ReactLifeCycleFunctions<Given, State, Instance> & Instance,
): TransparentEnhancer<Given, Partial<State>, TakesRef> {
  if (process.env.NODE_ENV !== 'production') {
    assertObject('lifecycle', spec, 'lifecycle({ componentDidMount() { ... } })');
  }
  const classAround = lifecycleClass(spec);
  const enhance = (Base: AnyComponent): AnyComponent => label('lifecycle', Base, classAround(Base));
  return enhance as TransparentEnhancer<Given, Partial<State>, TakesRef>;
}
