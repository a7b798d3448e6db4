'use client';
import { createElement } from 'react';
import type { ReactElement } from 'react';
import { assertMode, assertStorageKey, PREFERS_DARK } from './mode.js';
import type { ThemeMode } from './mode.js';
import { useIsClientRender } from './useIsClientRender.js';

export interface ThemeScriptProps {
  /** The same as the provider's. */
  storageKey: string;
  /** The same as the provider's. Default: `'system'`. */
  defaultMode?: ThemeMode;
  /** For a Content Security Policy. */
  nonce?: string;
}

const literal = (text: string): string => JSON.stringify(text).replace(/</g, '\\u003c');

// Text, not a function's source: a user's compiler may add calls to helpers that the page lacks.
const source = (storageKey: string, defaultMode: ThemeMode): string =>
  `(function(m,h){try{m=localStorage.getItem(${literal(storageKey)})}catch(e){}` +
  `if(!/^(light|dark|system)$/.test(m))m=${literal(defaultMode)};` +
  `if(m=="system")m=window.matchMedia&&matchMedia("${PREFERS_DARK}").matches?"dark":"light";` +
  'h.dataset.theme=h.style.colorScheme=m})(0,document.documentElement)';

/** Sets `data-theme` and `color-scheme` on `<html>` before a server-rendered page is painted. */
export function ThemeScript({
  storageKey,
  defaultMode,
  nonce,
}: ThemeScriptProps): ReactElement | null {
  if (process.env.NODE_ENV !== 'production') {
    assertStorageKey('<ThemeScript>', storageKey);
    if (defaultMode != null) assertMode('<ThemeScript defaultMode>', defaultMode);
  }
  // A script that React creates in the browser never runs, and React 19 warns about it.
  if (useIsClientRender()) return null;
  return createElement('script', {
    nonce,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: source(storageKey, defaultMode || 'system') },
  });
}
