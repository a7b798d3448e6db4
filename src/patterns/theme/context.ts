'use client';
import { createContext } from 'react';
import { refusal } from '../../core/errors/misuse.js';
import { shared } from '../../core/react/shared.js';
import type { ModeAttribute, ResolvedMode, ThemeMode } from './mode.js';
import type { Themes } from './styleSheet.js';
import { defaultTheme } from './tokens.js';
import type { PartialTheme, ThemeTokens } from './tokens.js';
import type { ModeState } from './useMode.js';

export interface ThemeValue {
  /** The tokens of the current mode. */
  theme: ThemeTokens;
  /** Deep-merges a part of a theme, or an updater's result, into the nearest provider. */
  updateTheme: (patch: PartialTheme | ((theme: ThemeTokens) => PartialTheme)) => void;
  /** What was chosen. */
  mode: ThemeMode;
  /** What is shown: `mode`, with `system` resolved. */
  resolvedMode: ResolvedMode;
  setMode: (mode: ThemeMode) => void;
}

/** What a provider hands to the providers inside it. */
export interface Inherited extends ModeState {
  themes: Themes;
  /** The mode is the one that `<html>` shows, which ThemeScript may know before React does. */
  followsPage: boolean;
  attribute: ModeAttribute | undefined;
  nonce: string | undefined;
}

const needsProvider = (name: string) => (): never => {
  if (process.env.NODE_ENV !== 'production') {
    throw new Error(`enfold: ${name} needs a provider. Put <ThemeProvider> around your app.`);
  }
  throw refusal(name);
};

export const ThemeContext = /* @__PURE__ */ shared('theme', () =>
  createContext<ThemeValue>({
    theme: defaultTheme,
    updateTheme: needsProvider('updateTheme'),
    mode: 'light',
    resolvedMode: 'light',
    setMode: needsProvider('setMode'),
  }),
);

/** Apart from {@link ThemeContext}, so that a change to the other mode's tokens renders no reader. */
export const InheritedContext = /* @__PURE__ */ shared('theme.inherited', () =>
  createContext<Inherited | undefined>(undefined),
);
