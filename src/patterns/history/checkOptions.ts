import { misuse } from '../../core/errors/misuse.js';
import type { HistoryOptions } from './types.js';

const isCount = (value: unknown): boolean =>
  typeof value === 'number' && value >= 0 && Math.floor(value) === value;

export function checkOptions(
  name: string,
  { limit, groupWithin, isEqual }: Partial<Record<keyof HistoryOptions, unknown>>,
): void {
  if (limit !== undefined && !isCount(limit)) {
    const cure = 'Give the number of undos to keep, or Infinity to keep all.';
    throw misuse(name, 'a `limit` that is a whole number, 0 or more', limit, cure);
  }
  if (groupWithin !== undefined && !(typeof groupWithin === 'number' && groupWithin >= 0)) {
    const cure = 'Give milliseconds, or leave it out to make each push a step.';
    throw misuse(name, 'a `groupWithin` that is a number, 0 or more', groupWithin, cure);
  }
  if (isEqual !== undefined && typeof isEqual !== 'function') {
    const cure = 'Give Object.is or shallowEqual, or leave it out to record every push.';
    throw misuse(name, 'an `isEqual` that is a function', isEqual, cure);
  }
}
