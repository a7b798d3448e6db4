'use client';
// The wrappers of this entry: functions and classes, as libraries of recompose's time insist.
import type { ComponentClass, ComponentType, ReactElement } from 'react';
import {
  classWrapper,
  foldsHooks,
  functionWrapper,
  isForgetful,
  renderAlone,
} from '../../core/fold/index.js';
import type { Step } from '../../core/fold/index.js';
import { isReact19 } from '../../core/react/version.js';
import { omitRef } from '../../core/react/takeRef.js';
import type { WrapperRender } from '../../core/react/takeRef.js';
import type { Untyped } from '../../core/types/classic.js';
import type { AnyComponent, Props } from '../../core/types/enhancer.js';
import { componentOf } from '../../core/wrapper/boundary.js';
import { wrapDisplayName } from './names.js';

/** Any enhancer. Each export states its own type, which is as loose as @types/recompose's. */
export type Hoc = (Base: Untyped) => Untyped;

/** The one static that recompose gave every wrapper, in development. */
export function named(name: string, Base: AnyComponent, Wrapper: object): Untyped {
  if (process.env.NODE_ENV === 'production') return Wrapper;
  return Object.assign(Wrapper, { displayName: wrapDisplayName(Base as ComponentType, name) });
}

const plainFunction = (render: WrapperRender): object =>
  function Wrapper(props: Props) {
    return render(isReact19 ? omitRef(props) : props, null);
  };

/** A plain function component at which folding stops. */
export const plainComponent = (render: WrapperRender): Untyped =>
  componentOf(render, plainFunction);

// Where recompose made a function, apps also call it, as a render prop. If state has been folded
// into it, the two shells below then leave that state to the wrapper inside.

function callableFunction(render: WrapperRender): object {
  return function Wrapper(props: Props, ...others: unknown[]): ReactElement | null {
    // React gives one more argument: the legacy context, or from 19 on `undefined`.
    const isReact =
      others.length === 1 && typeof others[0] === (isReact19 ? 'undefined' : 'object');
    return isReact ? render(isReact19 ? omitRef(props) : props, null) : renderAlone(Wrapper, props);
  };
}

function callableClass(Class: ComponentClass<Props>): object {
  function Wrapper(this: unknown, props: Props): unknown {
    return this instanceof Wrapper ? new Class(props) : renderAlone(Wrapper as AnyComponent, props);
  }
  Wrapper.prototype = Class.prototype;
  Wrapper.prototype.constructor = Wrapper;
  return Wrapper;
}

/**
 * Up to React 18 a chain with state is a class, as in recompose: only a class gives a ref an
 * instance, blocks updates under legacy context, and runs callbacks under enzyme's `shallow`.
 */
function wrapperFor(step: Step, Base: AnyComponent): object {
  const Plain = functionWrapper(step, Base, plainFunction);
  if (isForgetful(Plain)) return Plain;
  const wasFunction = step.kind === 'map' || step.kind === 'branch';
  if (isReact19 || foldsHooks(Plain)) {
    return wasFunction ? functionWrapper(step, Base, callableFunction) : Plain;
  }
  return classWrapper(step, Base, wasFunction ? callableClass : (Class) => Class);
}

/** Makes the enhancer `name` from a step. Its wrappers fold with those of either entry. */
export const link =
  (name: string, step: Step): Hoc =>
  (Base) =>
    named(name, Base, wrapperFor(step, Base));
