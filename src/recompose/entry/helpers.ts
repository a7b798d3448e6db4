import type { ComponentType } from 'react';
import { composeAll } from '../../core/forms/compose.js';
import type { ComponentEnhancer, Untyped } from '../../core/types/classic.js';
import { hoisting } from '../hoisting.js';
import { marker } from '../setStatic.js';
import type { EventHandler as AnyFunction, Validators } from '../types.js';
import type { InferableComponentEnhancer } from './types.js';

type Marks = <C extends ComponentType<Untyped>>(Base: C) => C;

export function compose<Inner, Outer>(
  ...functions: AnyFunction[]
): ComponentEnhancer<Inner, Outer> {
  // Up to recompose 0.26 a lone function came back as it was, and apps pass components that way.
  return functions.length === 1
    ? (functions[0] as Untyped)
    : (composeAll(functions as Untyped) as Untyped);
}

export const setStatic = (key: string, value: Untyped): Marks => marker('setStatic', key, value);

export const setPropTypes = <P>(propTypes: Validators<P>): Marks =>
  marker('setPropTypes', 'propTypes', propTypes);

export const setDisplayName = (name: string): Marks =>
  marker('setDisplayName', 'displayName', name);

export const hoistStatics = <P>(
  enhancer: InferableComponentEnhancer<P>,
  skipped?: Record<string, boolean>,
): InferableComponentEnhancer<P> =>
  hoisting(enhancer, (key) => key === 'mixins' || skipped?.[key as string]) as Untyped;
