// The types that code written against @types/recompose imports, under the names it knows.
import type { ComponentClass, ComponentType, ReactElement, ReactNode } from 'react';
import type { InferableComponentEnhancerWithProps, Untyped } from '../core/types/classic.js';
import type { Applies, Shape } from '../core/types/enhancer.js';
import type { Unchecked } from '../core/types/flow.js';

export type mapper<Input, Output> = (input: Input) => Output;
export type predicate<T> = (input: T) => boolean;
export type predicateDiff<T> = (current: T, next: T) => boolean;
export type reducer<State, Action> = (state: State, action: Action) => State;
export type componentFactory = (props?: object, children?: ReactNode) => ReactElement;
export type Omit<T, Keys extends keyof T> = Pick<T, Exclude<keyof T, Keys>>;
export type NameMap = Record<string, string>;

export type InferableComponentEnhancer<Injected> = InferableComponentEnhancerWithProps<
  Injected,
  unknown
>;
export type DefaultingInferableComponentEnhancer<Defaults> = InferableComponentEnhancerWithProps<
  Defaults,
  Partial<Defaults>
>;

// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- apps rely on its width
export type EventHandler = Function;
export type HandleCreatorsStructure<Needs> = Record<string, (props: Needs) => EventHandler>;
export type HandleCreatorsHandlers<Needs, Handlers> = {
  [Name in keyof Handlers]: (props: Needs) => Handlers[Name];
};
export type HandleCreators<Needs, Handlers> = HandleCreatorsStructure<Needs> &
  HandleCreatorsHandlers<Needs, Handlers>;
export type HandleCreatorsFactory<Needs, Handlers> = (
  initialProps: Needs,
) => HandleCreators<Needs, Handlers>;

export type StateHandler<State> = (...payload: Untyped[]) => Partial<State> | undefined;
export type StateHandlerMap<State> = Record<string, StateHandler<State>>;
export type StateUpdaters<Needs, State, Updaters> = {
  [Name in keyof Updaters]: (state: State, props: Needs) => Updaters[Name];
};

export type reducerProps<State, Action, Name extends string, DispatchName extends string> = {
  [K in Name]: State;
} & { [K in DispatchName]: (action: Action, callback?: (state: State) => void) => void };

/** A `prop-types` validator for each key. Its first parameter is left open, as validators vary. */
export type Validators<T> = { [K in keyof T]?: ((...args: never[]) => unknown) | null };

/** Takes any base, and gives a component that takes `Outer`. `compose` reads `Given` and `Adds`. */
export interface LooseEnhancer<Given = unknown, Adds = unknown, Outer = Untyped> extends Shape<
  Given,
  Adds & Unchecked
> {
  (Base?: ComponentType<Untyped> | string): ComponentClass<Outer>;
}

/** The type of a prop, as far as the links before have told it. */
export type ValueAt<Given, Name> = Name extends keyof Given ? Given[Name] : Untyped;

/** An enhancer that leaves the type of the props as it is. In `compose` it reads `Given`. */
export interface TransparentEnhancer<Given = unknown, Adds = unknown, Marks = unknown>
  extends Shape<Given, Adds & Marks>, Applies<unknown, Marks>, Keeps {}

interface Keeps {
  <P>(Base: ComponentType<P>): ComponentClass<P>;
}

declare const standsIn: unique symbol;

/** An enhancer that renders something else in place of its base. */
export interface StandInEnhancer extends LooseEnhancer {
  readonly [standsIn]: true;
}
