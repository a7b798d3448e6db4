'use client';
import { link, stateStep } from '../../core/fold/index.js';
import type { Step } from '../../core/fold/index.js';
import type { ClassicEnhancer, stateProps } from '../../core/types/classic.js';
import { misuse } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import type { FromProps } from '../../core/types/enhancer.js';
import type { SetValue } from './useStateValue.js';
import { isStateOptions, withControlledState } from './withControlledState.js';
import type { WithStateOptions } from './withControlledState.js';

export type StateInjected<Value, Name extends string, SetterName extends string> = {
  [K in Name]: Value;
} & { [K in SetterName]: SetValue<Value> };

export const withStateStep = (name: string, setterName: string, initial: unknown): Step =>
  stateStep({
    initial,
    reduce: (value, next) => resolve(next, value),
    write(props, value, setValue) {
      props[name] = value;
      props[setterName] = setValue;
    },
    signature: ['withState', name, initial],
  });

/**
 * Injects a value as `name` and its setter as `setterName`. `initial` may be a function of the
 * props. A plain step, not `useStateValue`, because a chain of them shares one React hook.
 */
export function withState<Needs, Value, Name extends string, SetterName extends string>(
  name: Name,
  setterName: SetterName,
  initial?: FromProps<Needs, Value>,
  options?: WithStateOptions<Needs, Value>,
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
  if (isStateOptions(options)) return withControlledState(name, setterName, initial, options);
  return link('withState', withStateStep(name, setterName, initial));
}
