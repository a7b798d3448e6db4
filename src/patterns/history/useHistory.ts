'use client';
import { useMemo, useState } from 'react';
import { misuse } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import { useLatest } from '../../core/react/useLatest.js';
import { checkOptions } from './checkOptions.js';
import { go, push, replace, start, threadOf } from './timeline.js';

export interface HistoryOptions {
  /** The number of undos kept. Default: 1000. */
  limit?: number;
  /** Pushes less than this many milliseconds apart undo as one. Default: 0, so none do. */
  groupWithin?: number;
}

/** What `onClick` and its kind pass. */
interface AnyEvent {
  preventDefault(): void;
}

export interface HistoryValue<T, Change = T> {
  state: T;
  /** Adds an entry, and drops the redo steps. */
  pushHistory: (next: Change | ((current: T) => Change)) => void;
  /** Changes the current entry, and records no step. */
  replace: (next: Change | ((current: T) => Change)) => void;
  /** Forgets all steps, and starts again from `value` or else from the initial entry. */
  reset: (value?: T | AnyEvent) => void;
  undo: () => void;
  redo: () => void;
  /** The same as `redo`. */
  forward: () => void;
  /** The same as `undo`. */
  backward: () => void;
  /** Moves by `steps`, back if negative, as far as there are entries. */
  go: (steps: number) => void;
  canUndo: boolean;
  canRedo: boolean;
  /** The place of `state` in `thread`. */
  index: number;
  /** All entries, oldest first. Built only when read. */
  readonly thread: readonly T[];
}

/** A value with undo and redo. A function as `initial` is called once. */
export function useHistory<T>(
  initial: T | (() => T),
  options: HistoryOptions = {},
): HistoryValue<T> {
  if (process.env.NODE_ENV !== 'production') checkOptions('useHistory', options);
  return useHistoryBy<T>(resolve, initial, options);
}

/** {@link useHistory}, where `apply` makes the next entry from what was pushed and the current. */
export function useHistoryBy<T>(
  apply: (next: T | ((current: T) => T), current: T) => T,
  initial: T | (() => T),
  options: HistoryOptions,
): HistoryValue<T> {
  const [timeline, update] = useState(() => start(resolve(initial)));
  const latest = useLatest(options);

  const [actions] = useState(() => {
    const move = (steps: number): void => {
      if (process.env.NODE_ENV !== 'production' && typeof steps !== 'number') {
        throw misuse("useHistory's go", 'a number', steps, 'Write onClick={() => go(-2)}.');
      }
      update((now) => go(now, steps));
    };
    const undo = (): void => move(-1);
    const redo = (): void => move(1);
    return {
      pushHistory(next: T | ((current: T) => T)) {
        const { limit = 1000, groupWithin = 0 } = latest.current;
        // Read here: React may run the update later, or twice.
        const time = Date.now();
        update((now) => push(now, apply(next, now.present), time, limit, groupWithin));
      },
      replace: (next: T | ((current: T) => T)) =>
        update((now) => replace(now, apply(next, now.present))),
      reset: (value?: T | AnyEvent) =>
        update(
          start(
            value === undefined || (value as AnyEvent | null)?.preventDefault
              ? timeline.present
              : (value as T),
          ),
        ),
      undo,
      redo,
      forward: redo,
      backward: undo,
      go: move,
    };
  });

  return useMemo(
    () => ({
      state: timeline.present,
      ...actions,
      canUndo: timeline.index > 0,
      canRedo: !!timeline.future,
      index: timeline.index,
      get thread() {
        return threadOf(timeline);
      },
    }),
    [timeline, actions],
  );
}
