'use client';
import { assertFunction } from '../../core/errors/misuse.js';
import { hookLink } from '../../core/forms/withHook.js';
import type { ClassicEnhancer } from '../../core/types/classic.js';
import type { FromProps, NoInference, Props } from '../../core/types/enhancer.js';
import { isRecord } from '../../core/values/isRecord.js';
import { resolve } from '../../core/values/resolve.js';
import { useStateValue } from './useStateValue.js';

export interface WithStateOptions<Needs, Value> {
  /** Makes the state controlled, unless it returns `undefined`. */
  value?: (props: Needs) => Value | undefined;
  /** Called by the setter, once for each real change. */
  onChange?: (value: NoInference<Value>, props: Needs) => void;
}

/** recompose ignored a fourth argument, so old code may pass anything else there. */
export const isStateOptions = <Options>(options: Options | undefined): options is Options =>
  isRecord(options) && ('value' in options || 'onChange' in options);

/** `withState` with options: the HOC form of {@link useStateValue}. */
export function withControlledState<Needs, Value, Adds, Injected>(
  name: string,
  setterName: string,
  initial: FromProps<Needs, Value> | undefined,
  { value, onChange }: WithStateOptions<Needs, Value>,
): ClassicEnhancer<Needs, Adds, Injected> {
  if (process.env.NODE_ENV !== 'production') {
    if (value !== undefined) {
      assertFunction("withState's `value`", value, 'value: (props) => props.value');
    }
    if (onChange !== undefined) {
      const example = 'onChange: (value, props) => props.onChange(value)';
      assertFunction("withState's `onChange`", onChange, example);
    }
  }
  function useInjected(props: Props): Props {
    const state = useStateValue(() => resolve(initial, props) as Value, {
      value: resolve(value, props),
      onChange: onChange && ((next) => onChange(next, props as Needs)),
    });
    return { [name]: state.value, [setterName]: state.setValue };
  }
  return hookLink('withState', useInjected, name, initial) as ClassicEnhancer<
    Needs,
    Adds,
    Injected
  >;
}
