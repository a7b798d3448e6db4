/** One call of a setter. */
export interface Update {
  /** The place of its step in the chain. */
  readonly index: number;
  readonly action?: unknown;
  /** Runs after the commit, then is cleared: React may replay an update over an urgent one. */
  callback?: false | ((state: never) => void);
}

/** Without an update, it runs the chain's current render again. */
export type Dispatch = (update?: Update) => void;

/** One step's state. Each update makes a new cell, so a discarded render changes no older one. */
export interface Cell<State = unknown, Actions = unknown> {
  /** Until the cell is settled, the value from before its queued updates. */
  value: State;
  /** The step's setter, or the like. */
  readonly actions: Actions;
  /** Until then: the last of those updates, and the cell before it. */
  update?: Update;
  base?: Cell<State, Actions>;
  /** The applied updates whose callbacks are still to run. */
  due?: Update[];
}

/** The state of a whole chain, by step. It lives in a single React hook. */
export type Cells = (Cell | undefined)[];

/**
 * The chain's reducer. It only queues: an update may read the props of its step, and those are
 * not known until the steps before it have run.
 */
export function enqueue(cells: Cells, update: Update | undefined): Cells {
  if (!update) return cells;
  const base = cells[update.index];
  cells = cells.slice();
  if (base)
    cells[update.index] = {
      value: base.value,
      actions: base.actions,
      update,
      base,
      due: undefined,
    };
  return cells;
}

/** Runs the callbacks that are due, innermost step first, as nested components would. */
export function runCallbacks(cells: Cells): void {
  for (const cell of cells.slice().reverse()) {
    if (!cell || !cell.due) continue;
    for (const update of cell.due) {
      const { callback } = update;
      update.callback = false;
      if (callback) callback(cell.value as never);
    }
    cell.due = undefined;
  }
}
