// Updates wait in React's state, so React decides which of them a render includes, as it does for
// a class. When it throws a render away, the reducer makes that render's entries anew.

/** The memory of a state step: its value as of some render. */
export interface Snapshot {
  readonly cell: Cell;
  readonly value: unknown;
  /** The applied updates whose callbacks are still to run. */
  due?: Update[];
}

/** One mount of a state step. It is also that step's first snapshot. */
export class Cell implements Snapshot {
  readonly cell: Cell = this;
  /** The step's setter, or the like. */
  actions: unknown = undefined;

  constructor(
    /** Which of the chain's queues holds the step's updates. */
    readonly slot: number,
    public value: unknown,
  ) {}
}

/** One call of a setter. */
export interface Update {
  readonly cell: Cell;
  readonly action: unknown;
  /** Cleared once called, as React may replay an update over a more urgent one. */
  callback: ((value: unknown) => void) | undefined;
}

/**
 * A queue is a list of these, newest first. An entry that has been rendered has an `outcome`.
 * After `setCount(1)`, a render, `setCount(2)` and `setCount(3)`: 3 → 2 → 1 (outcome: 1).
 */
export interface Entry {
  update: Update | undefined;
  previous: Entry | undefined;
  outcome: Snapshot | undefined;
}

/** The newest entry for each state step. */
export type Queues = readonly (Entry | undefined)[];

export function enqueue(queues: Queues, update: Update): Queues {
  const { slot } = update.cell;
  const next = queues.slice();
  next[slot] = { update, previous: queues[slot], outcome: undefined };
  return next;
}

/** The last outcome before `newest`, and the updates since then, oldest first. */
function pending(newest: Entry, cell: Cell): { start: Snapshot; updates: Update[] } {
  // The newest counts even if it has an outcome: React may run one render twice. An update of
  // another cell comes from an earlier mount, which a branch has ended.
  // Most lists hold one update, and a push to an empty array would reserve room for many.
  const updates = newest.update?.cell === cell ? [newest.update] : [];
  let entry = newest.update ? newest.previous : newest;
  for (; entry?.update && !entry.outcome; entry = entry.previous) {
    if (entry.update.cell === cell) updates.push(entry.update);
  }
  // React never goes back past this entry, so what led to it can be collected.
  if (entry) entry.update = entry.previous = undefined;
  return {
    start: entry?.outcome?.cell === cell ? entry.outcome : cell,
    updates: updates.reverse(),
  };
}

/** Applies the pending updates, and notes the result as the outcome of `newest`. */
export function settle(
  newest: Entry,
  cell: Cell,
  reduce: (value: unknown, action: unknown) => unknown,
): Snapshot {
  const { start, updates } = pending(newest, cell);
  let { value } = start;
  let due = start.due?.slice();
  for (const update of updates) {
    value = reduce(value, update.action);
    if (update.callback) (due ??= []).push(update);
  }
  newest.outcome = updates.length ? { cell, value, due } : start;
  return newest.outcome;
}

/** The task that runs the callbacks that are due. */
export const callbacksOf = (snapshot: Snapshot) => (): void => {
  for (const update of snapshot.due ?? []) {
    const { callback } = update;
    update.callback = undefined;
    callback?.(snapshot.value);
  }
  snapshot.due = undefined;
};
