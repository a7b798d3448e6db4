// Where the types of `enfold` differ from those of @types/recompose, these are the latter's.
import type { InferableComponentEnhancerWithProps } from '../../core/types/classic.js';

export type InferableComponentEnhancer<Injected> = InferableComponentEnhancerWithProps<
  Injected,
  {}
>;

export type reducerProps<State, Action, Name extends string, DispatchName extends string> = {
  [K in Name]: State;
} & { [K in DispatchName]: (action: Action) => void };
