// How @types/recompose describes enhancers. Ours are these too, so that such code keeps compiling.
import type { ComponentClass, ComponentType } from 'react';
import type { Enhancer } from './enhancer.js';
import type { Blame } from './overloads.js';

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
 *
 * Enhancers' types are interfaces: TypeScript would resolve a link that returns an intersection
 * before the links in front of it, and `compose` could not hand it their props.
 */
export interface ClassicEnhancer<Needs, Adds, Injected = Adds>
  extends Enhancer<Needs, Adds>, Fallback<Needs, Adds, Injected> {}

interface Fallback<Needs, Adds, Injected> {
  <P extends Injected, Own = unknown>(
    Base: ComponentType<P> | Blame<Own, Adds>,
  ): ComponentClass<Omit<P, keyof Injected> & Needs>;
}

export type stateProps<State, Name extends string, SetterName extends string> = {
  [K in Name]: State;
} & { [K in SetterName]: (state: State) => State };
