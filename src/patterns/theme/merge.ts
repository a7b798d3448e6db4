import { misuse } from '../../core/misuse.js';
import type { Props } from '../../core/types.js';

const MAX_DEPTH = 20;

/** A plain object from any realm. Arrays, instances and React's own objects are single tokens. */
export const isGroup = (value: unknown): value is Props =>
  typeof value === 'object' &&
  !!value &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) &&
  !('$$typeof' in value);

/** A new theme: `patch` deep-merged over `base`. `name` is the export to blame for a bad patch. */
export function merge<T extends object>(name: string, base: T, patch: unknown, depth = 1): T {
  // `darkTheme={wanted && dark}` is fine.
  if (!patch) return base;
  if (!isGroup(patch) || depth > MAX_DEPTH) {
    const needs = `a plain object, at most ${MAX_DEPTH} levels deep and without a cycle`;
    throw misuse(name, needs, patch, "Write { color: { primary: '#06c' } }.");
  }
  const merged = { ...base } as Props;
  for (const [key, value] of Object.entries(patch)) {
    if (value === undefined || /^(__proto__|constructor|prototype)$/.test(key)) continue;
    const under = merged[key];
    merged[key] = isGroup(value)
      ? merge(name, isGroup(under) ? under : {}, value, depth + 1)
      : value;
  }
  return merged as T;
}

/** Whether two values are the same, or are groups with the same tokens. */
export function sameTokens(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isGroup(a) || !isGroup(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => sameTokens(a[key], b[key]));
}

/** The part of `next` that differs from `current`. */
export function changes(current: object, next: object): Props {
  const changed: Props = {};
  for (const [key, value] of Object.entries(next)) {
    const before = (current as Props)[key];
    if (sameTokens(before, value)) continue;
    changed[key] = isGroup(before) && isGroup(value) ? changes(before, value) : value;
  }
  return changed;
}
