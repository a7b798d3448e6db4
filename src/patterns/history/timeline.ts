/** An immutable stack, so that a step costs the same however long the history is. */
type Stack<T> = { readonly top: T; readonly rest: Stack<T> } | undefined;

/** An open group. The one around it is `before.group`. */
interface Group<T> {
  readonly id: symbol;
  readonly before: Timeline<T>;
}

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
  /** The innermost open group. */
  readonly group?: Group<T>;
  /** Holds the entries as an array once someone asks. Moves keep it; edits start a new one. */
  readonly cache: { thread?: T[] };
}

export const start = <T>(present: T): Timeline<T> => ({
  present,
  index: 0,
  excess: 0,
  cache: {},
});

/** Up to `count` entries, from the top down. */
function take<T>(stack: Stack<T>, count: number): T[] {
  const entries: T[] = [];
  for (let node = stack; node && entries.length < count; node = node.rest) entries.push(node.top);
  return entries;
}

export const replace = <T>(timeline: Timeline<T>, present: T): Timeline<T> => ({
  ...timeline,
  present,
  cache: {},
});

/** Whether a push at the time `now` belongs to the same step as the one before it. */
function joinsStep<T>({ group, pushedAt }: Timeline<T>, now: number, groupWithin: number): boolean {
  if (pushedAt === undefined) return false;
  // The clock may have been put back.
  return !!group || (now >= pushedAt && now - pushedAt < groupWithin);
}

export function push<T>(
  timeline: Timeline<T>,
  present: T,
  now: number,
  limit: number,
  groupWithin: number,
): Timeline<T> {
  let { past, index, excess } = timeline;
  if (!joinsStep(timeline, now, groupWithin)) {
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
  return { present, past, index, excess, pushedAt: now, group: timeline.group, cache: {} };
}

/** Moves by `steps`, as far as there are entries. */
export function go<T>(timeline: Timeline<T>, steps: number): Timeline<T> {
  let { present, past, future, index } = timeline;
  const target = Math.max(0, index + Math.trunc(steps));
  for (; index > target && past; index--) {
    future = { top: present, rest: future };
    present = past.top;
    past = past.rest;
  }
  for (; index < target && future; index++) {
    past = { top: present, rest: past };
    present = future.top;
    future = future.rest;
  }
  if (index === timeline.index) return timeline;
  return { ...timeline, present, past, future, index, pushedAt: undefined };
}

/** Only the outermost group begins and ends a step. */
export const openGroup = <T>(timeline: Timeline<T>, id: symbol): Timeline<T> => ({
  ...timeline,
  group: { id, before: timeline },
  pushedAt: timeline.group && timeline.pushedAt,
});

/** The timeline as it was before the group `id`, if that is still open. */
function beforeGroup<T>(timeline: Timeline<T>, id: symbol): Timeline<T> | undefined {
  let { group } = timeline;
  while (group && group.id !== id) group = group.before.group;
  return group && group.before;
}

/** Closes the group `id` and those inside it, and keeps what they did. */
export function endGroup<T>(timeline: Timeline<T>, id: symbol): Timeline<T> {
  const before = beforeGroup(timeline, id);
  if (!before) return timeline;
  return { ...timeline, group: before.group, pushedAt: before.group && timeline.pushedAt };
}

/** Closes the group `id` and those inside it, and takes back what they did. */
export const cancelGroup = <T>(timeline: Timeline<T>, id: symbol): Timeline<T> =>
  beforeGroup(timeline, id) || timeline;

export function threadOf<T>({ present, past, future, index, cache }: Timeline<T>): T[] {
  cache.thread ||= [...take(past, index).reverse(), present, ...take(future, Infinity)];
  return cache.thread;
}
