// Where the types of `enfold` differ from those of @types/recompose, these are the latter's.
import type { InferableComponentEnhancerWithProps } from '../../core/types/classic.js';

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- what apps' types were inferred with
export type Empty = {};

export type InferableComponentEnhancer<Injected> = InferableComponentEnhancerWithProps<
  Injected,
  Empty
>;

/** An enhancer that leaves the type of the props as it is. */
export type Keeps = InferableComponentEnhancer<Empty>;

export type reducerProps<State, Action, Name extends string, DispatchName extends string> = {
  [K in Name]: State;
} & { [K in DispatchName]: (action: Action) => void };
