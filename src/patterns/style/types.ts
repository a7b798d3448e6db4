import type { CSSProperties } from 'react';
import type { ThemeTokens } from '../theme/tokens.js';

export type Nothing = false | null | undefined;

/** The props `P` as a style function gets them. */
export type Themed<P> = P & { theme: ThemeTokens };

/** A React style object, which may set custom properties. */
export type StyleObject =
  CSSProperties | (CSSProperties & Record<`--${string}`, string | number | undefined>);

/** A `default` entry, a `darkMode` entry, and one for each variant. `P` is what functions read. */
export type Styles<P = unknown, Name extends string = string, Entry = StyleObject> = {
  [K in Name]?: Entry | Nothing | ((props: Themed<P>) => Entry | Nothing);
};

/** The props that choose among the entries `Name`. */
export type VariantProps<Name extends string> = {
  /** Default: whether the theme's mode is dark. */
  darkMode?: boolean | null;
} & (string extends Name ? unknown : { [K in Exclude<Name, 'default' | 'darkMode'>]?: unknown });

/** All the props that styles with the entries `Name` and functions of `P` read. */
export type StyleInput<P, Name extends string> = (P extends { theme: unknown }
  ? Omit<P, 'theme'>
  : P) &
  VariantProps<Name> & { style?: StyleObject };
