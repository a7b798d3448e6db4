'use client';
import type { ClassicEnhancer } from '../core/types/classic.js';
import { link } from '../core/fold/fold.js';
import { assertFunction } from '../core/errors/misuse.js';
import { stateStep } from '../core/fold/stateStep.js';
import type { FromProps } from '../core/types/enhancer.js';
import { assertName } from './checks.js';
import type { reducerProps } from './types.js';

/**
 * Injects a reducer's state as `name`, and `dispatch(action, callback?)` as `dispatchName`.
 * Without `initial`, the state starts as what the reducer makes of `undefined`.
 */
export function withReducer<Needs, State, Action, Name extends string, DispatchName extends string>(
  name: Name,
  dispatchName: DispatchName,
  reducer: (state: State, action: Action) => State,
  initial?: FromProps<Needs, State>,
): ClassicEnhancer<Needs, reducerProps<State, Action, Name, DispatchName>> {
  if (process.env.NODE_ENV !== 'production') {
    const example = "withReducer('count', 'dispatch', (count, action) => count + 1, 0)";
    for (const each of [name, dispatchName]) assertName('withReducer', each, example);
    assertFunction('withReducer', reducer, example);
  }
  return link(
    'withReducer',
    stateStep<State, Action>({
      initial:
        initial === undefined
          ? () => reducer(undefined as State, { type: '@@recompose/INIT' } as Action)
          : (initial as State),
      actions: (dispatch, index) => (action: Action, callback?: (state: State) => void) =>
        dispatch({ index, action, callback: typeof callback === 'function' && callback }),
      reduce: (state, action) => reducer(state, action),
      write(props, cell) {
        props[name] = cell.value;
        props[dispatchName] = cell.actions;
        return props;
      },
    }),
  ) as never;
}
