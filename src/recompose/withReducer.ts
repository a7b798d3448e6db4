'use client';
import { link, stateStep } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import type { ClassicEnhancer } from '../core/types/classic.js';
import { assertFunction } from '../core/errors/misuse.js';
import type { FromProps } from '../core/types/enhancer.js';
import { assertName } from './checks.js';
import type { reducerProps } from './types.js';

export const withReducerStep = <State, Action>(
  name: string,
  dispatchName: string,
  reducer: (state: State, action: Action) => State,
  initial: unknown,
): Step =>
  stateStep({
    initial:
      initial === undefined
        ? () => reducer(undefined as State, { type: '@@recompose/INIT' } as Action)
        : initial,
    reduce: (state, action) => reducer(state as State, action as Action),
    write(props, state, dispatch) {
      props[name] = state;
      props[dispatchName] = dispatch;
    },
    reportsValue: true,
    signature: ['withReducer', name, initial],
  });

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
  return link('withReducer', withReducerStep(name, dispatchName, reducer, initial));
}
