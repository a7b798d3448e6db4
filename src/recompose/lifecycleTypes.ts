import type { Component, ErrorInfo, ReactInstance } from 'react';
import type { Untyped } from '../core/types/classic.js';

export interface _ReactLifeCycleFunctionsThisArguments<P, State> extends Pick<
  Component<P, State>,
  'setState' | 'forceUpdate'
> {
  props: P;
  state: State;
  context: Untyped;
  refs: Record<string, ReactInstance>;
}

/** What `this` is in the methods given to `lifecycle`. */
export type ReactLifeCycleFunctionsThisArguments<
  P,
  State,
  Instance = unknown,
> = _ReactLifeCycleFunctionsThisArguments<P, State> & Instance;

interface Methods<This, P, State> {
  componentDidMount?(this: This): void;
  shouldComponentUpdate?(this: This, nextProps: P, nextState: State): boolean;
  getSnapshotBeforeUpdate?(this: This, prevProps: P, prevState: State): unknown;
  componentDidUpdate?(this: This, prevProps: P, prevState: State, snapshot?: unknown): void;
  componentDidCatch?(this: This, error: Error, info: ErrorInfo): void;
  componentWillUnmount?(this: This): void;
  componentWillMount?(this: This): void;
  componentWillReceiveProps?(this: This, nextProps: P): void;
  componentWillUpdate?(this: This, nextProps: P, nextState: State): void;
  UNSAFE_componentWillMount?(this: This): void;
  UNSAFE_componentWillReceiveProps?(this: This, nextProps: P): void;
  UNSAFE_componentWillUpdate?(this: This, nextProps: P, nextState: State): void;
}

/** The React methods that `lifecycle` takes. */
export type ReactLifeCycleFunctions<P, State, Instance = unknown> = Methods<
  ReactLifeCycleFunctionsThisArguments<P, State, Instance>,
  P,
  State
>;
