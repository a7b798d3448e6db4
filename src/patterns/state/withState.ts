'use client';
import type { Dispatch } from '../../core/fold/cells.js';
import type { ClassicEnhancer, stateProps } from '../../core/types/classic.js';
import { link } from '../../core/fold/fold.js';
import { misuse } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import { stateStep } from '../../core/fold/stateStep.js';
import type { FromProps } from '../../core/types/enhancer.js';
import type { SetValue } from './useStateValue.js';

export type StateInjected<Value, Name extends string, SetterName extends string> = {
  [K in Name]: Value;
} & { [K in SetterName]: SetValue<Value> };

const setterOf =
  (dispatch: Dispatch, index: number): SetValue<unknown> =>
  (action, callback) =>
    dispatch({ index, action, callback: typeof callback === 'function' && (() => callback()) });

/**
 * Injects a value as `name` and its setter as `setterName`. `initial` may be a function of the
 * props. A plain step, not `useStateValue`, because a chain of them shares one React hook.
 */
export function withState<Needs, Value, Name extends string, SetterName extends string>(
  name: Name,
  setterName: SetterName,
  initial?: FromProps<Needs, Value>,
): ClassicEnhancer<
  Needs,
  StateInjected<Value, Name, SetterName>,
  stateProps<Value, Name, SetterName>
> {
  if (process.env.NODE_ENV !== 'production') {
    for (const each of [name, setterName]) {
      if (typeof each === 'string') continue;
      throw misuse('withState', 'two prop names', each, "Write withState('count', 'setCount', 0).");
    }
  }
  return link(
    'withState',
    stateStep<unknown, unknown>({
      initial,
      actions: setterOf,
      reduce: (value, next) => resolve(next, value),
      write(props, cell) {
        props[name] = cell.value;
        props[setterName] = cell.actions;
        return props;
      },
    }),
  ) as never;
}
