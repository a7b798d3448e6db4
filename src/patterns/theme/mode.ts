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
  const page = typeof window === 'undefined' ? undefined : window;
  const sources: [Partial<EventTarget> | undefined, string][] = [
    [darkQuery(), 'change'],
    [page, 'storage'],
    [page, 'pageshow'],
    [page, 'focus'],
  ];
  // React Native's `window` cannot listen, nor can a media query in Safari before 14.
  for (const [target, type] of sources) target?.addEventListener?.(type, listener);
  return () => {
    for (const [target, type] of sources) target?.removeEventListener?.(type, listener);
  };
}
