import type { ReactNode } from 'react';
import { assertFunction, misuse } from '../../core/errors/misuse.js';
import { assertMode } from './mode.js';
import type { ModeAttribute, ThemeMode } from './mode.js';
import type { ModeStorage } from './storage.js';
import type { PartialTheme } from './tokens.js';

export type ThemeScope = 'document' | 'element' | 'none';

export interface ThemeProviderProps {
  /** Merged over the parent provider's theme, or over `defaultTheme`. */
  theme?: PartialTheme;
  /** What differs in dark mode. */
  darkTheme?: PartialTheme;
  /** Controls or forces the mode: `setMode` then only calls `onModeChange`, and stores nothing. */
  mode?: ThemeMode;
  /** Called by `setMode`, when that asks for a change. */
  onModeChange?: (mode: ThemeMode) => void;
  /** The mode until one is chosen. Default: `'system'`; when nested, the parent's mode is shared. */
  defaultMode?: ThemeMode;
  /** Keeps the mode in `storage` under this key. Default: it is not stored. */
  storageKey?: string;
  /** Stands in for `localStorage`. It must answer at once, and a server never calls it. */
  storage?: ModeStorage;
  /** `'class'` also sets the class `light` or `dark`. Default: the parent's, or `'data-theme'`. */
  attribute?: ModeAttribute;
  /** Where the CSS variables apply. Default: `'document'`; when nested, `'element'`. */
  scope?: ThemeScope;
  /** For the `<style>` element, under a Content Security Policy. Default: the parent's. */
  nonce?: string;
  children?: ReactNode;
}

export function assertStorageKey(name: string, value: unknown): void {
  if (value && typeof value === 'string') return;
  throw misuse(name, 'a name as its storageKey', value, 'Write storageKey="mode".');
}

/** Checks, in development, the props that were given to the provider or to the script. */
export function checkProps(component: string, props: ThemeProviderProps): void {
  const { mode, onModeChange, defaultMode, storageKey, storage, attribute, scope } = props;
  if (mode != null) assertMode(`<${component} mode>`, mode);
  if (defaultMode != null) assertMode(`<${component} defaultMode>`, defaultMode);
  if (onModeChange != null) {
    assertFunction(`<${component} onModeChange>`, onModeChange, 'onModeChange={(mode) => ...}');
  }
  if (storage != null) {
    if (typeof storage.getItem !== 'function' || typeof storage.setItem !== 'function') {
      const cure = 'Pass sessionStorage, or an object with these two methods.';
      throw misuse(`<${component} storage>`, 'getItem and setItem', storage, cure);
    }
  }
  if (storageKey != null || storage != null) assertStorageKey(`<${component}>`, storageKey);
  if (attribute != null && attribute !== 'class' && attribute !== 'data-theme') {
    throw misuse(`<${component}>`, 'an attribute', attribute, "Pass 'class' or 'data-theme'.");
  }
  if (scope !== undefined && !['document', 'element', 'none'].includes(scope)) {
    throw misuse(`<${component}>`, 'a scope', scope, "Pass 'document', 'element' or 'none'.");
  }
}
