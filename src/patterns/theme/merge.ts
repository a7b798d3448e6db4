import { isRecord } from '../../core/values/isRecord.js';
import { misuse, refusal } from '../../core/errors/misuse.js';
import type { Props } from '../../core/types/enhancer.js';
import { assertLength } from './cssText.js';

const MAX_DEPTH = 20;

/**
 * A new theme: `patch` deep-merged over `base`. Arrays, instances and elements are single tokens.
 * `name` is the export to blame for a bad patch.
 */
export function merge<T extends object>(name: string, base: T, patch: unknown, depth = 1): T {
  // `darkTheme={wanted && dark}` is fine.
  if (!patch) return base;
  if (!isRecord(patch) || depth > MAX_DEPTH) {
    if (process.env.NODE_ENV !== 'production') {
      const needs = `a plain object, at most ${MAX_DEPTH} levels deep and without a cycle`;
      throw misuse(name, needs, patch, "Write { color: { primary: '#06c' } }.");
    }
    throw refusal(name);
  }
  const merged = { ...base } as Props;
  for (const [key, value] of Object.entries(patch)) {
    if (value === undefined || /^(__proto__|constructor|prototype)$/.test(key)) continue;
    if (typeof value === 'string') assertLength(name, value);
    const under = merged[key];
    merged[key] = isRecord(value)
      ? merge(name, isRecord(under) ? under : {}, value, depth + 1)
      : value;
  }
  return merged as T;
}

/** Whether two values are the same, or are groups with the same tokens. */
export function sameTokens(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isRecord(a) || !isRecord(b)) return false;
  return Object.keys({ ...a, ...b }).every((key) => sameTokens(a[key], b[key]));
}

/** The part of `next` that differs from `current`. */
export function changes(current: object, next: object): Props {
  const changed: Props = {};
  for (const [key, value] of Object.entries(next)) {
    const before = (current as Props)[key];
    if (sameTokens(before, value)) continue;
    changed[key] = isRecord(before) && isRecord(value) ? changes(before, value) : value;
  }
  return changed;
}
