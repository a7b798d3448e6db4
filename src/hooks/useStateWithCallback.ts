'use client';
import { useCallback } from 'react';
import { useAfterCommit } from '../core/react/hooks.js';
import { resolve } from '../core/values/resolve.js';
import { useQueuedState } from './useQueuedState.js';

type Next<Value> = Value | ((current: Value) => Value);

/** Sets the value, and calls `callback` once it is on screen. */
export type SetStateWithCallback<Value> = (next: Next<Value>, callback?: () => void) => void;

interface Update<Value> {
  next: Next<Value>;
  /** Cleared once called, because React may apply an update again after a transition. */
  callback?: () => void;
}

interface State<Value> {
  value: Value;
  waiting: Update<Value>[];
}

const apply = <Value>(state: State<Value>, update: Update<Value>): State<Value> => ({
  value: resolve(update.next, state.value),
  waiting: [...state.waiting, update].filter(({ callback }) => callback),
});

/**
 * `useState` with the setter of a class: it takes a callback, and it renders even if the value is
 * the same, so an object that was changed in place shows. A function as `initial` gets `input`.
 */
export function useStateWithCallback<Value>(
  initial: Value | (() => Value),
): [Value, SetStateWithCallback<Value>];
export function useStateWithCallback<Value, Input = unknown>(
  initial: Value | ((input: Input) => Value),
  input: Input,
): [Value, SetStateWithCallback<Value>];
export function useStateWithCallback<Value>(
  initial: Value | ((input: unknown) => Value),
  input?: unknown,
): [Value, SetStateWithCallback<Value>] {
  const [state, enqueue] = useQueuedState<State<Value>, Update<Value>>(apply, () => ({
    value: resolve(initial, input),
    waiting: [],
  }));

  useAfterCommit(() => {
    for (const update of state.waiting) {
      const { callback } = update;
      update.callback = undefined;
      if (typeof callback === 'function') callback();
    }
  }, [state]);

  const setValue = useCallback<SetStateWithCallback<Value>>(
    (next, callback) => enqueue({ next, callback }),
    [enqueue],
  );
  return [state.value, setValue];
}
