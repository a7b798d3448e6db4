import { isRecord } from '../../core/values/isRecord.js';

/** Deeper than any query goes. It ends the walk through a circular value. */
const MAX_DEPTH = 50;

/** What the renders up to one have shown of `watch`. */
export interface Watched {
  values: readonly unknown[];
  /** The last array before `values` that was another. */
  earlier: readonly unknown[];
  /** Whether two renders in a row gave the very array `values`. */
  isRepeated: boolean;
  /** How often the values have changed. */
  changes: number;
}

/** The parts of a value that has contents: a plain object, a collection, a `Date`, a `URL`. */
function partsOf(value: unknown): unknown[] | undefined {
  if (!value || typeof value !== 'object') return;
  if ('forEach' in value && Symbol.iterator in value) return [...(value as Iterable<unknown>)];
  if (isRecord(value)) return Reflect.ownKeys(value).map((key) => [key, Reflect.get(value, key)]);
  const { toJSON } = value as Partial<Date>;
  return typeof toJSON === 'function' ? [toJSON.call(value)] : undefined;
}

function sameContents(a: unknown, b: unknown, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  const partsOfA = partsOf(a);
  const partsOfB = partsOf(b);
  if (!partsOfA || !partsOfB || partsOfA.length !== partsOfB.length) return false;
  return (
    depth < MAX_DEPTH &&
    partsOfA.every((part, index) => sameContents(part, partsOfB[index], depth + 1))
  );
}

/**
 * Whether the value at `index` is kept from render to render, as in state. An array that comes
 * again whole may have been written inline by a parent, so there only a token, `{}`, counts.
 */
function isKept({ values, earlier, isRepeated }: Watched, index: number): boolean {
  const value = values[index];
  return (
    value === earlier[index] || (isRepeated && isRecord(value) && !Reflect.ownKeys(value).length)
  );
}

/**
 * Adds a render's `values` to what is known. A value that was kept has changed when it is replaced.
 * One that is made anew for every render has no identity to go by, so its contents decide.
 */
export function observe(last: Watched | undefined, values: readonly unknown[]): Watched {
  if (!last) return { values, earlier: [], isRepeated: false, changes: 0 };
  if (values === last.values) return { ...last, isRepeated: true };
  const isSame =
    values.length === last.values.length &&
    last.values.every((old, index) =>
      (isKept(last, index) ? Object.is : sameContents)(old, values[index]),
    );
  const changes = isSame ? last.changes : last.changes + 1;
  return { values, earlier: last.values, isRepeated: false, changes };
}
