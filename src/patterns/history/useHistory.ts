'use client';
import { useInsertionEffect, useRef, useState } from '../../core/react/hooks.js';
import { resolve } from '../../core/values/resolve.js';
import { checkOptions } from './checkOptions.js';
import { createActions } from './createActions.js';
import type { Apply, Update } from './createActions.js';
import { start, threadOf } from './timeline.js';
import type { Timeline } from './timeline.js';
import type { HistoryActions, HistoryOptions, HistoryValue } from './types.js';

export type { HistoryOptions, HistoryValue };

/** What all renders of a component share, as of the last commit. */
interface Store<T> {
  options: HistoryOptions<T>;
  timeline: Timeline<T>;
  value: HistoryValue<T>;
}

/** Written out, as a spread in the middle of an object is several times slower. */
const valueOf = <T>(timeline: Timeline<T>, actions: HistoryActions<T>): HistoryValue<T> => ({
  state: timeline.present,
  pushHistory: actions.pushHistory,
  replace: actions.replace,
  reset: actions.reset,
  undo: actions.undo,
  redo: actions.redo,
  forward: actions.redo,
  backward: actions.undo,
  go: actions.go,
  group: actions.group,
  canUndo: timeline.index > 0,
  canRedo: !!timeline.future,
  index: timeline.index,
  get thread() {
    return threadOf(timeline);
  },
});

function createStore<T>(
  apply: Apply<T>,
  timeline: Timeline<T>,
  options: HistoryOptions<T>,
  update: Update<T>,
): Store<T> {
  const actions = createActions(timeline.present, apply, () => store.options, update);
  const store: Store<T> = { options, timeline, value: valueOf(timeline, actions) };
  return store;
}

/** A value with undo and redo. A function as `initial` is called once. */
export function useHistory<T>(
  initial: T | (() => T),
  options: HistoryOptions<T> = {},
): HistoryValue<T> {
  if (process.env.NODE_ENV !== 'production') checkOptions('useHistory', options);
  return useHistoryBy<T>(resolve, initial, options);
}

/** {@link useHistory}, with another way to make an entry from what was pushed. */
export function useHistoryBy<T>(
  apply: Apply<T>,
  initial: T | (() => T),
  options: HistoryOptions<T>,
): HistoryValue<T> {
  const [timeline, update] = useState(() => start(resolve(initial)));
  // One store does the work of several memos, as each of React's hooks slows every render.
  const ref = useRef<Store<T> | null>(null);
  const store = (ref.current ||= createStore(apply, timeline, options, update));
  const value = timeline === store.timeline ? store.value : valueOf(timeline, store.value);

  // React may throw a render away, so the store learns of it in the commit.
  const commit = (): void => {
    store.options = options;
    store.timeline = timeline;
    store.value = value;
  };
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a version of React
  if (useInsertionEffect) useInsertionEffect(commit);
  else commit();
  return value;
}
