import type { Props } from '../types/enhancer.js';
import { hasOwn } from './hasOwn.js';

/** Whether two values are the same, or are objects whose own keys hold the same values. */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = Object.keys(a);
  for (const key of keys) {
    if (!Object.is((a as Props)[key], (b as Props)[key]) || !hasOwn(b, key)) return false;
  }
  return keys.length === Object.keys(b).length;
}
