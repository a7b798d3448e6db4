'use client';
import { useMemo, useState } from 'react';
import { useLatest } from '../../core/react/useLatest.js';
import type { ThemeValue } from './context.js';
import { changes, merge } from './merge.js';
import type { ResolvedMode } from './mode.js';
import type { Themes } from './styleSheet.js';
import { defaultDarkTheme, defaultTheme } from './tokens.js';
import type { PartialTheme, ThemeTokens } from './tokens.js';
import { useStable } from './useStable.js';

const layer = (base: ThemeTokens, ...patches: unknown[]): ThemeTokens =>
  patches.reduce<ThemeTokens>((theme, patch) => merge('<ThemeProvider>', theme, patch), base);

/** One provider's tokens for both modes: its parent's, then its props, then its updates. */
export function useTokens(
  parent: Themes | undefined,
  theme: PartialTheme | undefined,
  darkTheme: PartialTheme | undefined,
  resolvedMode: ResolvedMode,
): [Themes, ThemeValue['updateTheme']] {
  const [updates, setUpdates] = useState({});
  const themes = useStable(
    useMemo(
      () => ({
        light: layer(parent ? parent.light : defaultTheme, theme, updates),
        dark: layer(
          parent ? parent.dark : layer(defaultTheme, defaultDarkTheme),
          theme,
          darkTheme,
          updates,
        ),
      }),
      [parent, theme, darkTheme, updates],
    ),
  );
  const shown = useLatest(themes[resolvedMode]);

  const [updateTheme] = useState((): ThemeValue['updateTheme'] => {
    // Every update so far, rendered or not.
    let all = {};
    const resultOf = (updater: (theme: ThemeTokens) => PartialTheme): object => {
      const current = layer(shown.current, all);
      // An updater that spreads the theme must not pin this mode's tokens on the other mode.
      return changes(current, merge('updateTheme', current, updater(current)));
    };
    return (patch) => {
      // Copied in the call, not in a render, so that a bad patch throws at its caller.
      const update = merge(
        'updateTheme',
        {},
        typeof patch === 'function' ? resultOf(patch) : patch,
      );
      all = merge('updateTheme', all, update);
      // Not `all`, or an urgent update would show the tokens of a transition that is still waiting.
      setUpdates((earlier) => merge('updateTheme', earlier, update));
    };
  });

  return [themes, updateTheme];
}
