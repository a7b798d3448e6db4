import { isRecord } from '../../core/values/isRecord.js';
import { misuse, refusal } from '../../core/errors/misuse.js';
import type { Props } from '../../core/types/enhancer.js';
import { assertLength, confine } from '../theme/cssText.js';

export const USE_EMOTION = 'For selectors and media queries, use enfold/emotion.';

/**
 * Writes the declarations of `added` over those of `style`, each string through `tidy`.
 * `name` is the export to blame.
 */
export function addStyle(
  name: string,
  style: Props,
  added: unknown,
  tidy = (value: string): string => value,
): void {
  if (!added) return;
  if (typeof added !== 'object' || Array.isArray(added)) {
    if (process.env.NODE_ENV !== 'production') {
      throw misuse(name, 'a style object', added, 'Give an object or a css`...` template.');
    }
    throw refusal(name);
  }
  for (const [key, value] of Object.entries(added)) {
    if (value === undefined) continue;
    // React Native's `shadowOffset` and `textShadowOffset` are objects, and no selectors.
    if (process.env.NODE_ENV !== 'production' && isRecord(value) && !/shadowOffset$/i.test(key)) {
      throw misuse(name, 'declarations', key, USE_EMOTION);
    }
    if (typeof value === 'string') assertLength(name, value);
    // Moved to the end, or an earlier `padding` would be applied after a later `paddingTop`.
    delete style[key];
    // React's server renderer writes a `;` in a value as it is.
    style[key] = typeof value === 'string' ? confine(tidy(value)) : value;
  }
}
