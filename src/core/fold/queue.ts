/** The value of one state step, as of some render. */
export interface Snapshot {
  value: unknown;
  /** The step's setter, or the like. */
  actions: unknown;
  /** The snapshot that the step mounted with, which tells its mounts apart. Unset on that one. */
  readonly origin?: Snapshot;
  /** Which of the chain's queues holds the step's updates. */
  readonly slot: number;
  /** The applied updates whose callbacks are still to run. */
  due?: Update[];
}

/** One call of a setter. */
export interface Update {
  readonly origin: Snapshot;
  readonly action: unknown;
  /** Cleared once called, as React may replay an update over a more urgent one. */
  callback: ((value: unknown) => void) | undefined;
}

/**
 * The updates of one state step, newest first. An entry that has been rendered has an `outcome`.
 * After `setCount(1)`, a render, `setCount(2)` and `setCount(3)`: 3 → 2 → 1 (outcome: 1).
 */
export interface Queue {
  update: Update | undefined;
  previous: Queue | undefined;
  outcome: Snapshot | undefined;
}

export type Queues = readonly (Queue | undefined)[];

/** Only queues the update. It may read its step's props, which are not known until the render. */
export function enqueue(queues: Queues, update: Update): Queues {
  const { slot } = update.origin;
  const next = queues.slice();
  next[slot] = { update, previous: queues[slot], outcome: undefined };
  return next;
}

/** Applies the updates since the last outcome, to that outcome or else to `origin`. */
export function settle(
  queue: Queue,
  origin: Snapshot,
  apply: (value: unknown, action: unknown) => unknown,
): Snapshot {
  const updates: Update[] = [];
  let entry: Queue | undefined = queue;
  // The newest is applied even if it has an outcome: React may run one render twice.
  for (; entry?.update && (entry === queue || !entry.outcome); entry = entry.previous) {
    // The others come from a setter of an earlier mount, which a branch has ended.
    if (entry.update.origin === origin) updates.push(entry.update);
  }
  const start = entry?.outcome?.origin === origin ? entry.outcome : origin;
  // React never goes back past this entry, so what led to it can be collected.
  if (entry) entry.update = entry.previous = undefined;
  if (!updates.length) return (queue.outcome = start);

  let { value } = start;
  let due = start.due?.slice();
  for (const update of updates.reverse()) {
    value = apply(value, update.action);
    if (update.callback) (due ??= []).push(update);
  }
  return (queue.outcome = { value, actions: origin.actions, origin, slot: origin.slot, due });
}

export function runCallbacks(state: Snapshot): void {
  for (const update of state.due ?? []) {
    const { callback } = update;
    update.callback = undefined;
    callback?.(state.value);
  }
  state.due = undefined;
}
