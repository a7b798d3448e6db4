import { misuse } from '../../core/errors/misuse.js';
import { cancelGroup, endGroup, go, openGroup, push, replace, start } from './timeline.js';
import type { Timeline } from './timeline.js';
import type { HistoryActions, HistoryOptions } from './types.js';

/** Makes the next entry from what was pushed and the current one. */
export type Apply<T> = (next: T | ((current: T) => T), current: T) => T;

export type Update<T> = (change: (timeline: Timeline<T>) => Timeline<T>) => void;

/** By its tag, because not every host has a global `FormData`. */
const isFormData = (value: unknown): boolean => Object(value)[Symbol.toStringTag] === 'FormData';

/** Whether `reset` was given an entry, and not what `onClick` or a form's `action` passes. */
function isEntry<T>(value: unknown, initial: T): value is T {
  if (isFormData(value)) return isFormData(initial);
  return value !== undefined && !Object(value).preventDefault;
}

/** Every action is a pure change of the timeline, which React may make later, or twice. */
export function createActions<T>(
  initial: T,
  apply: Apply<T>,
  currentOptions: () => HistoryOptions<T>,
  update: Update<T>,
): HistoryActions<T> {
  function move(steps: number): void {
    if (process.env.NODE_ENV !== 'production' && typeof steps !== 'number') {
      throw misuse("useHistory's go", 'a number', steps, 'Write onClick={() => go(-2)}.');
    }
    update((timeline) => go(timeline, steps));
  }

  return {
    pushHistory(next) {
      const { limit = 1000, groupWithin = 0, isEqual } = currentOptions();
      const now = Date.now();
      update((timeline) => {
        const entry = apply(next, timeline.present);
        if (isEqual && isEqual(timeline.present, entry)) return timeline;
        return push(timeline, entry, now, limit, groupWithin);
      });
    },
    replace: (next) => update((timeline) => replace(timeline, apply(next, timeline.present))),
    reset(value) {
      // Not in the update: React 16 has emptied an event by then.
      const fresh = start(isEntry(value, initial) ? value : initial);
      update(() => fresh);
    },
    undo: () => move(-1),
    redo: () => move(1),
    go: move,
    group() {
      const id = Symbol();
      update((timeline) => openGroup(timeline, id));
      return {
        end: () => update((timeline) => endGroup(timeline, id)),
        cancel: () => update((timeline) => cancelGroup(timeline, id)),
      };
    },
  };
}
