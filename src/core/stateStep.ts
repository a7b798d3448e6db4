import { settle } from './cells.js';
import type { Update } from './cells.js';
import { addProps, propsOf } from './layer.js';
import type { Step } from './step.js';
import type { Props } from './types.js';

/** Queues a change of the step's state, and a callback for after its commit. */
export type SetState<State> = (
  change: (state: State, props: () => Props) => State,
  callback?: (state: State) => void,
) => void;

export interface StateStep<State, Actions> {
  /** `props` is a function, so that a constant initial state costs no copy of the props. */
  initial(props: () => Props): State;
  /** Makes what changes the state, once for each mounted component. */
  actions(setState: SetState<State>): Actions;
  inject(state: State, actions: Actions): Props;
  /** Skip the render when updates leave the state as it was. A class's `setState` does not. */
  skipUnchanged?: boolean;
}

interface Memory {
  readonly cell: unknown;
  readonly state: unknown;
  readonly actions: unknown;
}

/** A step that owns a piece of the chain's state. */
export function stateStep<State, Actions>(step: StateStep<State, Actions>): Step {
  return {
    run(input, previous, { cells, instance }, index) {
      const last = previous?.memory as Memory | undefined;
      if (previous && last?.cell === cells[index]) {
        return previous.input === input ? previous : addProps(input, previous.patch, last);
      }
      const props = (): Props => propsOf(input);
      const cell = (cells[index] ??= { value: step.initial(props) });
      const state = settle(cell, props) as State;
      if (step.skipUnchanged && previous?.input === input && last?.state === state) return previous;
      const actions =
        (last?.actions as Actions) ?? step.actions(setterOf(instance.dispatch, index));
      return addProps(input, step.inject(state, actions), { cell, state, actions });
    },
  };
}

// Outside `run`, so that the setter does not keep the props of the first render alive.
const setterOf =
  <State>(dispatch: (update: Update) => void, index: number): SetState<State> =>
  (change, callback) =>
    dispatch({ index, change, callback });
