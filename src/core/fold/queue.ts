/** The value of one state step, as of some render. */
export interface Snapshot {
  value: unknown;
  /** The step's setter, or the like. */
  actions: unknown;
  /** The snapshot of the step's mount; unset on that one itself. */
  readonly first: Snapshot | undefined;
  /** Which of the chain's queues holds the step's updates. */
  readonly slot: number;
  /** The applied updates whose callbacks are still to run. */
  due: Update[] | undefined;
}

/** One call of a setter. */
export interface Update {
  readonly first: Snapshot;
  readonly action: unknown;
  /** Cleared once called, as React may replay an update over a more urgent one. */
  callback: ((value: unknown) => void) | undefined;
}

/** The updates of one state step, newest first. An entry that was rendered has their `outcome`. */
export interface Queue {
  update: Update | undefined;
  previous: Queue | undefined;
  outcome: Snapshot | undefined;
}

export type Queues = readonly (Queue | undefined)[];

/** Only queues the update. It may read its step's props, which are not known until the render. */
export function enqueue(queues: Queues, update: Update): Queues {
  const { slot } = update.first;
  const next = queues.slice();
  next[slot] = { update, previous: queues[slot], outcome: undefined };
  return next;
}

/** Applies `queue` to the state that was mounted as `first`, from the last outcome on. */
export function settle(
  queue: Queue,
  first: Snapshot,
  apply: (value: unknown, action: unknown) => unknown,
): Snapshot {
  const updates: Update[] = [];
  let entry: Queue | undefined = queue;
  for (; entry?.update && (entry === queue || !entry.outcome); entry = entry.previous) {
    // The others come from a setter of an earlier mount, which a branch has ended.
    if (entry.update.first === first) updates.push(entry.update);
  }
  const start = entry?.outcome?.first === first ? entry.outcome : first;
  // React never goes back past this entry, so what led to it can be collected.
  if (entry) entry.update = entry.previous = undefined;
  if (!updates.length) return (queue.outcome = start);

  let { value } = start;
  let due = start.due?.slice();
  for (const update of updates.reverse()) {
    value = apply(value, update.action);
    if (update.callback) (due ??= []).push(update);
  }
  return (queue.outcome = { value, actions: first.actions, first, slot: first.slot, due });
}

/** Calls the callbacks of `states`, the innermost first, as nested components would. */
export function runCallbacks(states: readonly Snapshot[] = []): void {
  for (const state of [...states].reverse()) {
    for (const update of state.due ?? []) {
      const { callback } = update;
      update.callback = undefined;
      callback?.(state.value);
    }
    state.due = undefined;
  }
}
