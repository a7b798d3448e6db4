import { misuse } from '../../core/errors/misuse.js';
import type { HistoryOptions } from './useHistory.js';

export function checkOptions(name: string, { limit, groupWithin }: HistoryOptions): void {
  if (limit !== undefined && limit !== Infinity && !(Number.isInteger(limit) && limit >= 0)) {
    const cure = 'Give the number of undos to keep, or Infinity to keep all.';
    throw misuse(name, 'a `limit` that is a whole number, 0 or more', limit, cure);
  }
  if (groupWithin !== undefined && !(typeof groupWithin === 'number' && groupWithin >= 0)) {
    const cure = 'Give milliseconds, or leave it out to make each push a step.';
    throw misuse(name, 'a `groupWithin` that is a number, 0 or more', groupWithin, cure);
  }
}
