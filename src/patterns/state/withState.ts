'use client';
import { link } from '../../core/fold.js';
import { misuse } from '../../core/misuse.js';
import { stateStep } from '../../core/stateStep.js';
import type { Enhancer, FromProps, Props } from '../../core/types.js';
import type { SetValue } from './useStateValue.js';

export type StateInjected<Value, Name extends string, SetterName extends string> = {
  [K in Name]: Value;
} & { [K in SetterName]: SetValue<Value> };

/**
 * Injects a value as `name` and its setter as `setterName`. `initial` may be a function of the
 * props. A plain step, not `useStateValue`, because a chain of them shares one React hook.
 */
export function withState<Needs, Value, Name extends string, SetterName extends string>(
  name: Name,
  setterName: SetterName,
  initial?: FromProps<Needs, Value>,
): Enhancer<Needs, StateInjected<Value, Name, SetterName>> {
  if (process.env.NODE_ENV !== 'production') {
    for (const each of [name, setterName]) {
      if (typeof each === 'string') continue;
      throw misuse('withState', 'two prop names', each, "Write withState('count', 'setCount', 0).");
    }
  }
  return link(
    'withState',
    stateStep<unknown, SetValue<unknown>>({
      initial: (props) =>
        typeof initial === 'function' ? (initial as (props: Props) => Value)(props()) : initial,
      actions: (setState) => (next, callback) =>
        setState(
          (value) => (typeof next === 'function' ? next(value) : next),
          typeof callback === 'function' ? () => callback() : undefined,
        ),
      inject: (value, setValue) => ({ [name]: value, [setterName]: setValue }),
    }),
  );
}
