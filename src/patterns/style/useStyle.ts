'use client';
import type { CSSProperties } from 'react';
import type { NoInference, Props } from '../../core/types/enhancer.js';
import { useStable } from '../theme/useStable.js';
import { useTheme } from '../theme/useTheme.js';
import { addStyle } from './addStyle.js';
import type { StyleInput, Styles } from './types.js';
import { assertStyles, chooseStyles } from './variants.js';

/** The props may be left out unless a style function needs one. */
type PropsArgument<Input> = object extends Input ? [props?: Input | Props] : [props: Input];

/** {@link useStyle} for all three forms. `name` is the export to blame for a bad style. */
export function useStyleAs(name: string, styles: unknown, props: Props): CSSProperties {
  if (process.env.NODE_ENV !== 'production') assertStyles(name, styles);
  const { theme, resolvedMode } = useTheme();
  const themed = { ...props, theme: props.theme || theme };
  const style = {};
  for (const each of chooseStyles(styles as Props, themed, resolvedMode === 'dark')) {
    addStyle(name, style, each);
  }
  addStyle(name, style, props.style);
  return useStable(style);
}

/**
 * The style object for `props`: the `default` entry, then each entry whose prop is truthy, then
 * `props.style`. Without a `darkMode` prop, the theme's mode decides that entry.
 */
export function useStyle<P = unknown, Name extends string = string>(
  styles: Styles<P, Name>,
  ...[props]: PropsArgument<NoInference<StyleInput<P, Name>>>
): CSSProperties {
  return useStyleAs('useStyle', styles, (props || {}) as Props);
}
