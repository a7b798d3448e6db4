export interface HistoryOptions<T = unknown> {
  /** The number of undos kept. Default: 1000. */
  limit?: number;
  /** Pushes less than this many milliseconds apart undo as one. Default: 0, so none do. */
  groupWithin?: number;
  /** A push of an entry that this finds equal does nothing. Default: every push counts. */
  isEqual?: (current: T, next: T) => boolean;
}

/** What `onClick` and its kind pass. */
type AnyEvent = {
  preventDefault(): void;
};

/** The two ways to close a group. Only the first call of either counts. */
export interface HistoryGroup {
  /** Keeps the group's pushes, as one step. */
  end: () => void;
  /** Puts the history back as it was when the group began. */
  cancel: () => void;
}

export interface HistoryActions<T, Change = T> {
  /** Adds an entry, and drops the redo steps. */
  pushHistory: (next: Change | ((current: T) => Change)) => void;
  /** Changes the current entry, and records no step. */
  replace: (next: Change | ((current: T) => Change)) => void;
  /** Forgets all steps, and starts again from `value` or else from the initial entry. */
  reset: (value?: T | AnyEvent | FormData) => void;
  undo: () => void;
  redo: () => void;
  /** Moves by `steps`, back if negative, as far as there are entries. */
  go: (steps: number) => void;
  /** Opens a group: the pushes until it is closed undo as one. Groups nest. */
  group: () => HistoryGroup;
}

export interface HistoryValue<T, Change = T> extends HistoryActions<T, Change> {
  state: T;
  /** The same as `redo`. */
  forward: () => void;
  /** The same as `undo`. */
  backward: () => void;
  canUndo: boolean;
  canRedo: boolean;
  /** The place of `state` in `thread`. */
  index: number;
  /** All entries, oldest first. Built only when read. */
  readonly thread: readonly T[];
}
