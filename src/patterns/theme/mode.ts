import { misuse, refusal } from '../../core/errors/misuse.js';

export type ResolvedMode = 'light' | 'dark';
export type ThemeMode = ResolvedMode | 'system';

export const PREFERS_DARK = '(prefers-color-scheme:dark)';

const isMode = (value: unknown): value is ThemeMode =>
  value === 'light' || value === 'dark' || value === 'system';

export function assertMode(name: string, value: unknown): void {
  if (isMode(value)) return;
  if (process.env.NODE_ENV === 'production') throw refusal(name);
  throw misuse(name, 'a mode', value, "Pass 'light', 'dark' or 'system'.");
}

export function assertStorageKey(name: string, value: unknown): void {
  if (value && typeof value === 'string') return;
  throw misuse(name, 'a name as its storageKey', value, 'Write storageKey="mode".');
}

/** Missing in jsdom. */
export const darkQuery = (): MediaQueryList | undefined =>
  typeof matchMedia === 'function' ? matchMedia(PREFERS_DARK) : undefined;

/** The stored mode, unless storage is blocked, missing, empty or holds something else. */
export function readMode(key: string | undefined): ThemeMode | undefined {
  try {
    const stored = key && localStorage.getItem(key);
    return isMode(stored) ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function storeMode(key: string, mode: ThemeMode): void {
  try {
    localStorage.setItem(key, mode);
  } catch {
    // The mode lasts until the page is left.
  }
}
