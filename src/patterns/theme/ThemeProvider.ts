'use client';
import { createElement, useContext, useMemo } from 'react';
import type { ReactElement } from 'react';
import { InheritedContext, ThemeContext } from './context.js';
import { checkProps } from './props.js';
import type { ThemeProviderProps } from './props.js';
import { useMode } from './useMode.js';
import { useScope } from './useScope.js';
import { useStable } from './useStable.js';
import { useTokens } from './useTokens.js';

export type { ThemeProviderProps };

/** Gives its subtree a theme and a colour mode, in React and as CSS variables. */
export function ThemeProvider(props: ThemeProviderProps): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkProps('ThemeProvider', props);
  const parent = useContext(InheritedContext);
  const { scope = parent ? 'element' : 'document', nonce = parent?.nonce } = props;

  const hasOwnMode = props.mode || props.defaultMode || props.storageKey;
  const leader = hasOwnMode ? undefined : parent;
  const { mode, resolvedMode, setMode, known, controlled } = useMode(props, leader);
  const [themes, updateTheme] = useTokens(
    parent?.themes,
    props.theme,
    props.darkTheme,
    resolvedMode,
  );

  const theme = useStable(themes[resolvedMode]);
  const value = useMemo(
    () => ({ theme, updateTheme, mode, resolvedMode, setMode }),
    [theme, updateTheme, mode, resolvedMode, setMode],
  );
  const isForced = controlled && mode !== 'system';
  const inherited = useStable({
    themes,
    mode,
    resolvedMode,
    setMode,
    known,
    controlled,
    followsPage: !isForced && (scope === 'document' || !!leader?.followsPage),
    attribute: props.attribute || parent?.attribute,
    nonce,
  });
  const content = useScope(scope, inherited, parent, props.children);
  return createElement(
    InheritedContext.Provider,
    { value: inherited },
    createElement(ThemeContext.Provider, { value }, content),
  );
}
