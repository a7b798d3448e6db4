import { misuse } from '../../core/errors/misuse.js';
import { isMode } from './mode.js';
import type { ThemeMode } from './mode.js';

/** As much of `localStorage` as a provider uses. */
export interface ModeStorage {
  getItem(key: string): string | null | undefined;
  setItem(key: string, mode: ThemeMode): void;
}

/** Where a mode is kept. Without a key, nowhere. */
export interface Place {
  storageKey?: string;
  storage?: ModeStorage;
}

/** The stored mode, unless storage is blocked, missing, empty or holds something else. */
export function readMode({ storageKey, storage }: Place): ThemeMode | undefined {
  if (!storageKey) return undefined;
  let stored: unknown;
  try {
    stored = (storage || localStorage).getItem(storageKey);
  } catch {
    return undefined;
  }
  if (process.env.NODE_ENV !== 'production' && typeof Object(stored).then === 'function') {
    const cure = 'Await the stored mode first, and pass it as `mode`, with `onModeChange`.';
    throw misuse('<ThemeProvider storage>', 'text from getItem, not a promise', stored, cure);
  }
  return isMode(stored) ? stored : undefined;
}

export function storeMode({ storageKey, storage }: Place, mode: ThemeMode): void {
  if (!storageKey) return;
  try {
    (storage || localStorage).setItem(storageKey, mode);
  } catch {
    // The mode lasts until the page is left.
  }
}
