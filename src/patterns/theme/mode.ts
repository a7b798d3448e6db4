import { listen, pageWindow } from '../../core/dom/page.js';
import { misuse, refusal } from '../../core/errors/misuse.js';

export type ResolvedMode = 'light' | 'dark';
export type ThemeMode = ResolvedMode | 'system';

/** `'class'` sets the class `light` or `dark` as well as `data-theme`. */
export type ModeAttribute = 'data-theme' | 'class';

export const PREFERS_DARK = '(prefers-color-scheme:dark)';

export const isMode = (value: unknown): value is ThemeMode =>
  value === 'light' || value === 'dark' || value === 'system';

export function assertMode(name: string, value: unknown): void {
  if (isMode(value)) return;
  if (process.env.NODE_ENV !== 'production') {
    throw misuse(name, 'a mode', value, "Pass 'light', 'dark' or 'system'.");
  }
  throw refusal(name);
}

/** Missing in jsdom and in React Native. */
const darkQuery = (): MediaQueryList | undefined =>
  typeof matchMedia === 'function' ? matchMedia(PREFERS_DARK) : undefined;

export const systemMode = (): ResolvedMode => (darkQuery()?.matches ? 'dark' : 'light');

/**
 * Calls `listener` when the system's mode or the stored one may have changed. A page in the
 * back/forward cache misses `storage` events, and a cookie that another tab writes sends none.
 */
export function watchModes(listener: () => void): () => void {
  const stops = [
    listen(darkQuery(), 'change', listener),
    ...['storage', 'pageshow', 'focus'].map((type) => listen(pageWindow(), type, listener)),
  ];
  return () => stops.forEach((stop) => stop());
}
