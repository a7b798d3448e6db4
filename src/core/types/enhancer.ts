import type {
  Component,
  ComponentPropsWithRef,
  ElementType,
  ForwardRefExoticComponent,
  ReactNode,
  RefAttributes,
} from 'react';
import type { Has, Received, StillWanted, Suits, TakesRef } from './flow.js';
import type { Probe, StepAside } from './overloads.js';
import type { Without } from './props.js';

export type Props = Record<string, unknown>;

/** Anything that React can render as an element, whatever its props. */
export type AnyComponent = string | Renders<never>;

/** A function, class, `memo`, `forwardRef` or `lazy` component that takes the props `P`. */
export type Renders<P> =
  | ((props: P, ...legacy: never[]) => ReactNode | Promise<ReactNode>)
  | (new (props: P, ...legacy: never[]) => { render(): unknown });

type WithDefaults<P, C> = C extends { defaultProps: infer Defaults }
  ? Without<P, keyof Defaults> & Partial<Pick<P, keyof P & keyof Defaults>>
  : P;

type InstanceRef<C> = C extends { $$typeof: symbol }
  ? unknown
  : C extends new (...args: never[]) => infer Instance
    ? RefAttributes<Instance>
    : unknown;

/** A ref to a wrapper's own instance. A ref to the base's would pass for one, but for the `never`. */
type WrapperRef<P, C> = C extends new (...args: never[]) => infer Instance
  ? RefAttributes<Component<P> & { [K in Exclude<keyof Instance, keyof Component>]?: never }>
  : unknown;

/** The props `P` with the `ref` that reaches the base `C`, or else the wrapper that takes it. */
type WithRef<P, C, Adds> = unknown extends C
  ? P
  : Has<Adds, TakesRef> extends true
    ? Without<P, 'ref'> & WrapperRef<Without<P, 'ref'>, C>
    : P & InstanceRef<C>;

/** What an enhancer returns: a component that takes `P` and forwards its ref to `Base`. */
export interface Enhanced<P, Base = AnyComponent> extends ForwardRefExoticComponent<P> {
  WrappedComponent: Base;
}

/** An {@link Enhanced} that also passes for a `ComponentClass`, which recompose's users expect. */
export interface EnhancedClass<P, Base> extends Enhanced<P, Base> {
  new (props: P): Component<P>;
}

/** JSX takes a class's ref for its instance, so the ref of `Base` decides if it can pass for one. */
type Result<P, Base> =
  RefTarget<P> extends Component<Omit<P, 'ref'>> ? EnhancedClass<P, Base> : Enhanced<P, Base>;

type RefTarget<P> = string extends keyof P
  ? never
  : 'ref' extends keyof P
    ? P extends RefAttributes<infer Target>
      ? Target
      : unknown
    : never;

declare const shape: unique symbol;

/** The part of an enhancer's type that `compose` reads. It does not exist at run time. */
export interface Shape<Needs, Adds> {
  readonly [shape]?: { needs: (props: Needs) => void; adds: Adds };
}

/** Half of a {@link Shape}. */
export interface Reads<Needs> {
  readonly [shape]?: { needs: (props: Needs) => void };
}

/** A higher-order component that reads the props `Needs` and injects the props `Adds`. */
export interface Enhancer<Needs = unknown, Adds = unknown>
  extends Shape<Needs, Adds>, Applies<Needs, Adds> {}

/** The part of an enhancer's type that takes a base. */
export interface Applies<Needs, Adds> {
  <Tag extends Extract<ElementType, string>, P = unknown>(
    Base: Tag | Probe<P>,
    ...none: StepAside<P>
  ): Enhanced<
    unknown extends P
      ? WithRef<Needs & StillWanted<ComponentPropsWithRef<Tag>, Adds>, Tag, Adds>
      : Props,
    Tag
  >;
  <P = Received<Needs, Adds>, C = unknown>(
    Base: C & Renders<P> & NoInference<Suits<P, Adds>>,
  ): Result<WithRef<Needs & StillWanted<WithDefaults<P, C>, Adds>, C, Adds>, C>;
}

/** `NoInfer`, for TypeScript before 5.4. */
export type NoInference<T> = [T][T extends unknown ? 0 : never];

/** A value, or a function of the props that gives it. */
export type FromProps<P, T> = T | ((props: P) => T);

/** Keeps a base from passing for options: every function has a `name`. */
export interface NotComponent {
  call?: never;
  $$typeof?: never;
}
