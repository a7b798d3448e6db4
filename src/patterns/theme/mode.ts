import { misuse } from '../../core/misuse.js';

export type ResolvedMode = 'light' | 'dark';
export type ThemeMode = ResolvedMode | 'system';

export const PREFERS_DARK = '(prefers-color-scheme:dark)';

/** Browsers send `storage` events to other tabs only. This one is for other roots of this tab. */
const STORED_HERE = 'enfold.mode';

const isMode = (value: unknown): value is ThemeMode =>
  value === 'light' || value === 'dark' || value === 'system';

export function assertMode(name: string, value: unknown): void {
  if (!isMode(value)) throw misuse(name, 'a mode', value, "Pass 'light', 'dark' or 'system'.");
}

export function assertStorageKey(name: string, value: unknown): void {
  if (value && typeof value === 'string') return;
  throw misuse(name, 'a name as its storageKey', value, 'Write storageKey="mode".');
}

/** Missing in jsdom. */
export const darkQuery = (): MediaQueryList | undefined => window.matchMedia?.(PREFERS_DARK);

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
    window.dispatchEvent(Object.assign(new Event(STORED_HERE), { key }));
  } catch {
    // The mode lasts until the page is left.
  }
}

/** Reports each change of the stored mode, until the returned function is called. */
export function watchStoredMode(key: string, report: (mode?: ThemeMode) => void): () => void {
  const listener = (event: Event): void => {
    // `localStorage.clear()` names no key.
    if (((event as StorageEvent).key ?? key) === key) report(readMode(key));
  };
  const types = ['storage', STORED_HERE];
  types.forEach((type) => window.addEventListener(type, listener));
  return () => types.forEach((type) => window.removeEventListener(type, listener));
}
