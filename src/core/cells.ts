import type { Props } from './types.js';

/** One call of a setter. */
export interface Update {
  /** The place of its step in the chain. */
  readonly index: number;
  readonly change: (state: never, props: () => Props) => unknown;
  /** Runs after the commit, then is cleared: React may replay an update over an urgent one. */
  callback: ((state: never) => void) | undefined;
}

/** One step's state: a value, and the updates still to apply to it or to report. */
export interface Cell {
  value: unknown;
  /** Set until the cell is settled. */
  previous?: Cell;
  update?: Update;
  /** The applied updates that have a callback. */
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
  const next = cells.slice();
  next[update.index] = { value: undefined, previous: cells[update.index], update };
  return next;
}

/** Applies the updates queued on `cell`, oldest first, and returns its value. */
export function settle(cell: Cell, props: () => Props): unknown {
  const queue: Update[] = [];
  let base = cell;
  for (; base.previous; base = base.previous) queue.push(base.update as Update);
  let { value } = base;
  cell.due = base.due?.slice();
  for (const update of queue.reverse()) {
    value = update.change(value as never, props);
    if (update.callback) (cell.due ??= []).push(update);
  }
  cell.previous = cell.update = undefined;
  return (cell.value = value);
}

/** Runs the callbacks that are due, innermost step first, as nested components would. */
export function runCallbacks(cells: Cells): void {
  for (let index = cells.length; index--;) {
    const cell = cells[index];
    cell?.due?.splice(0).forEach((update) => {
      const { callback } = update;
      update.callback = undefined;
      callback?.(cell.value as never);
    });
  }
}
