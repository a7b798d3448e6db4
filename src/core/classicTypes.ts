// How @types/recompose describes enhancers. Ours are these too, so that such code keeps compiling.
import type { ComponentClass, ComponentType } from 'react';
import type { Enhancer } from './types.js';

/** Where @types/recompose checks nothing. Anything narrower would reject code that it accepts. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/** An enhancer whose props are stated, not inferred. */
export interface ComponentEnhancer<Inner, Outer> {
  (Base: ComponentType<Inner>): ComponentClass<Outer>;
}

/** An enhancer for any base that declares all the `Injected` props. */
export interface InferableComponentEnhancerWithProps<Injected, Needs> {
  <P extends Injected>(Base: ComponentType<P>): ComponentClass<Omit<P, keyof Injected> & Needs>;
}

/**
 * An {@link Enhancer} that falls back on the looser rule above. That one also holds where the props
 * are a type parameter, about which conditional types can tell nothing.
 */
export type ClassicEnhancer<Needs, Adds, Injected = Adds> = Enhancer<Needs, Adds> &
  InferableComponentEnhancerWithProps<Injected, Needs>;
