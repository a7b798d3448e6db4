'use client';
import { createElement, useContext, useMemo } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { misuse } from '../../core/errors/misuse.js';
import { InheritedContext, ThemeContext } from './context.js';
import { assertMode, assertStorageKey } from './mode.js';
import type { ThemeMode } from './mode.js';
import type { PartialTheme } from './tokens.js';
import { useMode } from './useMode.js';
import { useScope } from './useScope.js';
import type { ThemeScope } from './useScope.js';
import { useStable } from './useStable.js';
import { useTokens } from './useTokens.js';

export interface ThemeProviderProps {
  /** Merged over the parent provider's theme, or over `defaultTheme`. */
  theme?: PartialTheme;
  /** What differs in dark mode. */
  darkTheme?: PartialTheme;
  /** The mode until one is chosen. Default: `'system'`; when nested, the parent's mode is shared. */
  defaultMode?: ThemeMode;
  /** Keeps the mode in `localStorage` under this key. Default: it is not stored. */
  storageKey?: string;
  /** Where the CSS variables apply. Default: `'document'`; when nested, `'element'`. */
  scope?: ThemeScope;
  /** For the `<style>` element, under a Content Security Policy. Default: the parent's. */
  nonce?: string;
  children?: ReactNode;
}

/** Gives its subtree a theme and a colour mode, in React and as CSS variables. */
export function ThemeProvider(props: ThemeProviderProps): ReactElement {
  const parent = useContext(InheritedContext);
  const { defaultMode, storageKey, nonce = parent && parent.nonce } = props;
  const { scope = parent ? 'element' : 'document' } = props;
  if (process.env.NODE_ENV !== 'production') {
    if (defaultMode != null) assertMode('<ThemeProvider defaultMode>', defaultMode);
    if (storageKey != null) assertStorageKey('<ThemeProvider>', storageKey);
    if (!['document', 'element', 'none'].includes(scope)) {
      throw misuse('<ThemeProvider>', 'a scope', scope, "Pass 'document', 'element' or 'none'.");
    }
  }

  const own = useMode(defaultMode || 'system', storageKey);
  const leader = defaultMode || storageKey ? undefined : parent;
  const { mode, resolvedMode, setMode, known } = leader || own;
  const followsPage = scope === 'document' || (!!leader && leader.followsPage);
  const [themes, updateTheme] = useTokens(
    parent && parent.themes,
    props.theme,
    props.darkTheme,
    resolvedMode,
  );

  const theme = useStable(themes[resolvedMode]);
  const value = useMemo(
    () => ({ theme, updateTheme, mode, resolvedMode, setMode }),
    [theme, updateTheme, mode, resolvedMode, setMode],
  );
  const inherited = useStable({ themes, mode, resolvedMode, setMode, known, followsPage, nonce });
  return createElement(
    InheritedContext.Provider,
    { value: inherited },
    createElement(ThemeContext.Provider, { value }, useScope(scope, inherited, props.children)),
  );
}
