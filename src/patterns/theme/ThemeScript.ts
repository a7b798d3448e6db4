'use client';
import { createElement } from 'react';
import type { ReactElement } from 'react';
import { PREFERS_DARK } from './mode.js';
import type { ModeAttribute, ThemeMode } from './mode.js';
import { assertStorageKey, checkProps } from './props.js';
import { useIsClientRender } from './useIsClientRender.js';

interface ScriptOptions {
  /** The same as the provider's. Default: `'system'`. */
  defaultMode?: ThemeMode;
  /** The same as the provider's. */
  attribute?: ModeAttribute;
  /** For a Content Security Policy. */
  nonce?: string;
}

export interface ThemeScriptProps extends ScriptOptions {
  /** The same as the provider's. */
  storageKey: string;
  /** The mode, where the server knows it. Storage is then not read. */
  mode?: ThemeMode;
}

interface KnownModeProps extends ScriptOptions {
  storageKey?: string;
  /** The mode, where the server knows it. Storage is then not read. */
  mode: ThemeMode;
}

const literal = (text = ''): string => JSON.stringify(text).replace(/</g, '\\u003c');

// Text, not a function's source: a user's compiler may add calls to helpers that the page lacks.
function source(props: ThemeScriptProps | KnownModeProps): string {
  const { mode, storageKey, defaultMode, attribute } = props;
  const findMode = mode
    ? `m=${literal(mode)};`
    : `try{m=localStorage.getItem(${literal(storageKey)})}catch(e){}` +
      `if(!/^(light|dark|system)$/.test(m))m=${literal(defaultMode || 'system')};`;
  const setClass =
    attribute === 'class' ? 'h.classList.remove("light","dark");h.classList.add(m);' : '';
  return (
    `(function(m,h){${findMode}` +
    `if(m=="system")m=window.matchMedia&&matchMedia("${PREFERS_DARK}").matches?"dark":"light";` +
    `${setClass}h.dataset.theme=h.style.colorScheme=m})(0,document.documentElement)`
  );
}

/** Sets `data-theme` and `color-scheme` on `<html>` before a server-rendered page is painted. */
export function ThemeScript(props: ThemeScriptProps | KnownModeProps): ReactElement | null {
  if (process.env.NODE_ENV !== 'production') {
    if (!props.mode) assertStorageKey('<ThemeScript>', props.storageKey);
    checkProps('ThemeScript', props);
  }
  // A script that React creates in the browser never runs, and React 19 warns about it.
  if (useIsClientRender()) return null;
  return createElement('script', {
    nonce: props.nonce,
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: source(props) },
  });
}
