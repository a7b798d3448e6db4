import type { Props } from '../core/types/enhancer.js';
import { isRecord } from '../core/values/isRecord.js';

/** A copy of a group of tokens, with each string in it changed. */
export function mapTokens<Group extends object>(
  group: Group,
  change: (text: string) => string,
): Group {
  const copy: Props = {};
  for (const [key, value] of Object.entries(group)) {
    if (typeof value === 'string') copy[key] = change(value);
    else copy[key] = isRecord(value) ? mapTokens(value, change) : value;
  }
  return copy as Group;
}
