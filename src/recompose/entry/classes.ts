'use client';
import { Component } from 'react';
import type { ComponentClass, ReactNode } from 'react';
import { foldsHooks } from '../../core/fold/index.js';
import type { Untyped } from '../../core/types/classic.js';
import type { Props } from '../../core/types/enhancer.js';
import { isReact18, isReact19 } from '../../core/react/version.js';
import { renderBase } from '../../core/wrapper/renderBase.js';
import { sinkClass } from '../createSink.js';
import { isClassComponent } from '../isClassComponent.js';
import { lifecycleClass } from '../lifecycle.js';
import type { ReactLifeCycleFunctions } from '../lifecycleTypes.js';
import { getDisplayName } from './names.js';
import { named } from './shell.js';
import type { InferableComponentEnhancer } from './types.js';

export function lifecycle<P, State, Instance = {}>(
  spec: ReactLifeCycleFunctions<P, State, Instance> & Instance,
): InferableComponentEnhancer<{}> {
  const classAround = lifecycleClass(spec);
  return (Base) => named('lifecycle', Base, classAround(Base));
}

export const toClass: InferableComponentEnhancer<{}> = (Base: Untyped) => {
  if (isClassComponent(Base)) return Base;
  // recompose called a function, as enzyme's `shallow` shows. Where there is no enzyme, hooks work.
  const isCalled = typeof Base === 'function' && !isReact18 && !foldsHooks(Base);
  return class ToClass extends Component<Props> {
    static displayName = getDisplayName(Base);
    static propTypes = Base.propTypes;
    static contextTypes = isReact19 ? undefined : Base.contextTypes;
    static defaultProps = Base.defaultProps;

    render(): ReactNode {
      return isCalled ? Base(this.props, this.context) : renderBase(Base, this.props, null);
    }
  };
};

class Nothing extends Component {
  render(): null {
    return null;
  }
}

export const renderNothing: InferableComponentEnhancer<{}> = (): Untyped => Nothing;

export const createSink: (callback: (props: Untyped) => void) => ComponentClass<Untyped> =
  sinkClass;
