'use client';
import type { SetValue } from './createStore.js';
import { useControllable } from './useControllable.js';

export type { SetValue };

export interface StateOptions<T> {
  /** Makes the state controlled: it shows this value, `null` included, and only asks for changes. */
  value?: T;
  /** Called by the setter, once for each real change. */
  onChange?: (value: T) => void;
}

export interface StateValue<T> {
  value: T;
  setValue: SetValue<T>;
  /** Goes back to the initial value. */
  reset: () => void;
}

function asState<T>(setValue: SetValue<T>, reset: () => void): (value: T) => StateValue<T> {
  return (value) => ({ value, setValue, reset });
}

/** A value and its setter, controlled or not. A function as `initial` is called once. */
export function useStateValue<T>(
  initial: T | (() => T),
  { value, onChange }: StateOptions<T> = {},
): StateValue<T> {
  return useControllable<T, StateValue<T>>(initial, value, onChange, asState);
}
