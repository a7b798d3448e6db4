'use client';
import { ThemeProvider } from '@emotion/react';
import type { CSSObject, SerializedStyles } from '@emotion/react';
import { createElement, useCallback } from 'react';
import type { ReactElement, ReactNode } from 'react';
import type { Props } from '../core/types/enhancer.js';
import type { StyleInput, StyleObject, Styles } from '../patterns/style/types.js';
import { assertStyles, chooseStyles } from '../patterns/style/variants.js';
import { confine } from '../patterns/theme/cssText.js';
import type { ResolvedMode } from '../patterns/theme/mode.js';
import { defaultTheme } from '../patterns/theme/tokens.js';
import type { ThemeTokens } from '../patterns/theme/tokens.js';
import { useTheme } from '../patterns/theme/useTheme.js';
import { besideMui } from './besideMui.js';
import { mapTokens } from './mapTokens.js';

/** What {@link EmotionBridge} adds to Emotion's theme. Extend Emotion's `Theme` with it. */
export interface EmotionTheme extends ThemeTokens {
  resolvedMode: ResolvedMode;
}

/** Gives the Emotion components inside it our live tokens and `resolvedMode` as their `theme`. */
export function EmotionBridge({ children }: { children?: ReactNode }): ReactElement {
  const { theme, resolvedMode } = useTheme();
  const bridged = useCallback(
    // Emotion writes tokens into its style sheets as they are.
    (outer: object) => besideMui(outer as Props, { ...mapTokens(theme, confine), resolvedMode }),
    [theme, resolvedMode],
  );
  return createElement(ThemeProvider, { theme: bridged, children });
}

/** Our `{ default, darkMode, ...variants }` for `styled`, where selectors and media queries work. */
export function variants<P = unknown, Name extends string = never>(
  styles: Styles<P, Name, CSSObject | SerializedStyles | StyleObject>,
): (props: StyleInput<P, Name> & { theme?: object }) => CSSObject[] {
  if (process.env.NODE_ENV !== 'production') assertStyles('variants', styles);
  return (props) => {
    // With no bridge above, Emotion's theme lacks our tokens.
    const theme: Props = { ...defaultTheme, ...props.theme };
    return chooseStyles(styles, { ...props, theme }, theme.resolvedMode === 'dark') as CSSObject[];
  };
}
