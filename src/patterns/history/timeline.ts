/** An immutable stack, so that a step costs the same however long the history is. */
type Stack<T> = { readonly top: T; readonly rest: Stack<T> } | undefined;

export interface Timeline<T> {
  readonly present: T;
  readonly past?: Stack<T>;
  readonly future?: Stack<T>;
  /** How many entries of `past` can be reached. */
  readonly index: number;
  /** How many more lie below those, beyond the limit and not yet dropped. */
  readonly excess: number;
  /** When the last push happened; unset once the next push must be a step of its own. */
  readonly pushedAt?: number;
  /** Holds the entries as an array once someone asks. Moves keep it; edits start a new one. */
  readonly cache: { thread?: T[] };
}

export const start = <T>(present: T): Timeline<T> => ({
  present,
  index: 0,
  excess: 0,
  cache: {},
});

function take<T>(stack: Stack<T>, count: number): T[] {
  const entries: T[] = [];
  for (; stack && count--; stack = stack.rest) entries.push(stack.top);
  return entries;
}

export const replace = <T>(timeline: Timeline<T>, present: T): Timeline<T> => ({
  ...timeline,
  present,
  cache: {},
});

export function push<T>(
  timeline: Timeline<T>,
  present: T,
  now: number,
  limit: number,
  groupWithin: number,
): Timeline<T> {
  let { past, index, excess } = timeline;
  const gap = now - (timeline.pushedAt as number);
  if (!(gap >= 0 && gap < groupWithin)) {
    past = { top: timeline.present, rest: past };
    index++;
  }
  if (index > limit) {
    excess += index - limit;
    index = limit;
  }
  // Dropping the oldest entry means rebuilding the stack, so drop them a few at a time.
  if (excess > index / 8) {
    past = take(past, index).reduceRight<Stack<T>>((rest, top) => ({ top, rest }), undefined);
    excess = 0;
  }
  return { present, past, index, excess, pushedAt: now, cache: {} };
}

/** Moves by `steps`, as far as there are entries. */
export function go<T>(timeline: Timeline<T>, steps: number): Timeline<T> {
  let { present, past, future, index } = timeline;
  for (; steps <= -1 && past && index; steps++, index--) {
    future = { top: present, rest: future };
    ({ top: present, rest: past } = past);
  }
  for (; steps >= 1 && future; steps--, index++) {
    past = { top: present, rest: past };
    ({ top: present, rest: future } = future);
  }
  if (index === timeline.index) return timeline;
  return { present, past, future, index, excess: timeline.excess, cache: timeline.cache };
}

export const threadOf = <T>({ present, past, future, index, cache }: Timeline<T>): T[] =>
  (cache.thread ??= [...take(past, index).reverse(), present, ...take(future, Infinity)]);
