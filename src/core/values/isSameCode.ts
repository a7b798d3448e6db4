import * as React from 'react';
import { isRecord } from './isRecord.js';

/** Its text does not show whether a custom hook that it calls has been edited. */
const callsCustomHook = (code: { name: string }): boolean =>
  (String(code).match(/\buse[A-Z\d]\w*/g) ?? []).some(
    (name) => name !== code.name && !(name in React),
  );

/** Whether two values, from two runs of a module, look as if the same code had made them. */
export function isSameCode(a: unknown, b: unknown, depth = 6): boolean {
  if (Object.is(a, b) || !depth) return true;
  if (typeof a === 'function' && typeof b === 'function') {
    return String(a) === String(b) && !callsCustomHook(b);
  }
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  if (a.constructor?.name !== b.constructor?.name) return false;
  // The insides of a `Map`, a store or an element say little of the code.
  if (!isRecord(a) && !Array.isArray(a)) return true;
  const [before, after] = [Object.entries(a), Object.entries(b)];
  return (
    before.length === after.length &&
    before.every(
      ([key, value], at) => key === after[at]?.[0] && isSameCode(value, after[at]?.[1], depth - 1),
    )
  );
}
