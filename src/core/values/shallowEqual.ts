import type { Props } from '../types/enhancer.js';

/** Whether two values are the same, or are objects whose own keys hold the same values. */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every(
      (key) => ({}).hasOwnProperty.call(b, key) && Object.is((a as Props)[key], (b as Props)[key]),
    )
  );
}
