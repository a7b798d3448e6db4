import type {
  Component,
  ComponentPropsWithRef,
  ElementType,
  ForwardRefExoticComponent,
  ReactNode,
  RefAttributes,
} from 'react';

export type Props = Record<string, unknown>;

/** Anything that React can render as an element, whatever its props. */
export type AnyComponent = string | Renders<never>;

/** A function, class, `memo`, `forwardRef` or `lazy` component that takes the props `P`. */
export type Renders<P> =
  | ((props: P, ...legacy: never[]) => ReactNode | Promise<ReactNode>)
  | (new (props: P, ...legacy: never[]) => { render(): unknown });

/** `Omit` for each member of a union, so that the union survives. */
export type Without<P, Keys extends PropertyKey> = P extends unknown
  ? [Keys & keyof P] extends [never]
    ? P
    : Omit<P, Keys>
  : never;

/** An intersection as one object type, which is what an editor should show. */
export type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

// The two marks are names, not symbols, as an app's own declarations must be able to spell them.

/** Marks what an enhancer adds as all that its base gets, as with `mapProps`. */
export interface Closed {
  readonly '~closed'?: true;
}
type IsClosed<Adds> = Required<Adds> extends Required<Closed> ? true : false;

/** Marks a chain with a foreign HOC in it, which may add props that the types cannot see. */
export interface Unchecked {
  readonly '~unchecked'?: true;
}
type IsUnchecked<Adds> = Required<Adds> extends Required<Unchecked> ? true : false;

/** The props that come out when `Adds` is injected into `Given`. */
export type Merge<Given, Adds> =
  IsClosed<Adds> extends true
    ? Adds
    : (string extends keyof Adds ? Given : Without<Given, keyof Adds>) & Adds;

/** Of the props `Wanted` further in, those that the caller must still supply after `Adds`. */
export type StillWanted<Wanted, Adds> =
  IsUnchecked<Adds> extends true
    ? Partial<Without<Wanted, keyof Adds>>
    : IsClosed<Adds> extends true
      ? unknown
      : Without<Wanted, keyof Adds>;

type RequiredKeys<P> = { [K in keyof P]-?: object extends Pick<P, K> ? never : K }[keyof P];

/** The names of the props that are `Wanted`, but are injected with another type or dropped. */
type Clashes<Wanted, Adds> =
  | { [K in keyof Wanted & keyof Adds]: Adds[K] extends Wanted[K] ? never : K }[keyof Wanted &
      keyof Adds]
  | ([IsClosed<Adds>, IsUnchecked<Adds>] extends [true, false]
      ? Exclude<RequiredKeys<Wanted>, keyof Adds>
      : never);

/** Nothing if `Adds` suits `Wanted`; else a demand that no one meets, which names the props. */
export type Suits<Wanted, Adds> = [Clashes<Wanted, Adds>] extends [never]
  ? unknown
  : { 'is not given these props, or with another type': Clashes<Wanted, Adds> };

type WithDefaults<P, C> = C extends { defaultProps: infer Defaults }
  ? Without<P, keyof Defaults> & Partial<Pick<P, keyof P & keyof Defaults>>
  : P;

type InstanceRef<C> = C extends { $$typeof: symbol }
  ? unknown
  : C extends new (...args: never[]) => infer Instance
    ? RefAttributes<Instance>
    : unknown;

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
  <Tag extends Extract<ElementType, string>>(
    Base: Tag,
  ): Enhanced<Needs & StillWanted<ComponentPropsWithRef<Tag>, Adds>, Tag>;
  <P = Merge<Needs, Adds>, C = unknown>(
    Base: C & Renders<P> & NoInference<Suits<P, Adds>>,
  ): Result<Needs & StillWanted<WithDefaults<P, C>, Adds> & InstanceRef<C>, C>;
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
