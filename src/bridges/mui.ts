'use client';
import { createElement, useMemo } from 'react';
import type { FunctionComponent, ReactElement, ReactNode } from 'react';
import { isComponent, misuse } from '../core/errors/misuse.js';
import type { NoInference, Props, Renders } from '../core/types/enhancer.js';
import { confine } from '../patterns/theme/cssText.js';
import { merge } from '../patterns/theme/merge.js';
import type { ResolvedMode } from '../patterns/theme/mode.js';
import type { ThemeTokens } from '../patterns/theme/tokens.js';
import { useStable } from '../patterns/theme/useStable.js';
import { useTheme } from '../patterns/theme/useTheme.js';
import { mapTokens } from './mapTokens.js';
import { muiOptions, OPTIONS } from './muiOptions.js';

export interface MuiBridgeProps<Options, MuiTheme> {
  /** From `@mui/material/styles` or `@material-ui/core/styles`. */
  createTheme: (options?: Options) => MuiTheme;
  /** From the same package. */
  ThemeProvider: Renders<NoInference<{ theme: MuiTheme; children: ReactElement }>>;
  /** More options for `createTheme`, deep-merged over those that the tokens give. */
  options?: NoInference<Options | ((theme: ThemeTokens, resolvedMode: ResolvedMode) => Options)>;
  children?: ReactNode;
}

/** Drives Material UI's theme, in version 4 or later, from our live tokens and mode. */
export function MuiBridge<Options, MuiTheme>({
  createTheme,
  ThemeProvider,
  options,
  children,
}: MuiBridgeProps<Options, MuiTheme>): ReactElement {
  if (process.env.NODE_ENV !== 'production') {
    const cure = 'Import it from @mui/material/styles or @material-ui/core/styles, and pass it.';
    if (typeof createTheme !== 'function') {
      throw misuse('<MuiBridge>', "Material UI's createTheme", createTheme, cure);
    }
    if (!isComponent(ThemeProvider)) {
      throw misuse('<MuiBridge>', "Material UI's ThemeProvider", ThemeProvider, cure);
    }
  }
  const { theme, resolvedMode } = useTheme();
  // Material UI writes tokens into its style sheets as they are.
  const tokens = mapTokens(theme, confine);
  const extra = typeof options === 'function' ? options(tokens, resolvedMode) : options;
  // A new Material UI theme restyles every component, so make one only for a real change.
  const all = useStable(muiOptions(tokens, resolvedMode, extra));
  const muiTheme = useMemo(
    // A copy, because createTheme writes to its options.
    () => createTheme(merge(OPTIONS, {}, all) as Options),
    [createTheme, all],
  );
  return createElement(ThemeProvider as FunctionComponent<Props>, { theme: muiTheme }, children);
}
