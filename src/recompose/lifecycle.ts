'use client';
import { Component } from 'react';
import type { ReactNode } from 'react';
import type { AnyComponent, Props } from '../core/types/enhancer.js';
import { label } from '../core/wrapper/label.js';
import { renderBase } from '../core/wrapper/renderBase.js';
import { assertObject } from './checks.js';
import type { ReactLifeCycleFunctions } from './lifecycleTypes.js';
import type { TransparentEnhancer } from './types.js';

/**
 * Wraps the base in a class that has the methods and fields of `spec`, and adds that class's state
 * to the props. A ref gives the instance of that class.
 */
export function lifecycle<Given, State, Instance = unknown>(
  spec: ReactLifeCycleFunctions<Given, State, Instance> & Instance,
): TransparentEnhancer<Given, Partial<State>> {
  if (process.env.NODE_ENV !== 'production') {
    assertObject('lifecycle', spec, 'lifecycle({ componentDidMount() { ... } })');
    if ('render' in spec) {
      console.error('enfold: lifecycle got a render method, which hides the base. Remove it.');
    }
  }
  return ((Base: AnyComponent) => {
    class Lifecycle extends Component<Props, Props> {
      render(): ReactNode {
        return renderBase(
          Base,
          this.state ? Object.assign({}, this.props, this.state) : this.props,
          null,
        );
      }
    }
    Object.assign(Lifecycle.prototype, spec);
    return label('lifecycle', Base, Lifecycle);
  }) as never;
}
