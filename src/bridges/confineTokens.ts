import { isRecord } from '../core/values/isRecord.js';
import type { Props } from '../core/types/enhancer.js';
import { confine } from '../patterns/theme/cssText.js';

/** A copy of a theme for a library that writes tokens into its style sheets as they are. */
export function confineTokens<T>(value: T): T {
  if (typeof value === 'string') return confine(value) as T;
  if (!isRecord(value)) return value;
  const copy: Props = {};
  for (const key of Object.keys(value)) copy[key] = confineTokens(value[key]);
  return copy as T;
}
