/** The `color` group. Add your own colours through module augmentation. */
export interface ThemeColors {
  primary: string;
  /** For text on `primary`. */
  onPrimary: string;
  background: string;
  text: string;
}

/** The `number` group, in pixels. */
export interface ThemeNumbers {
  radius: number;
  spacing: number;
}

/** The `string` group. */
export interface ThemeStrings {
  fontFamily: string;
}

/** A whole theme. Add your own groups through module augmentation. */
export interface ThemeTokens {
  color: ThemeColors;
  number: ThemeNumbers;
  string: ThemeStrings;
}

type DeepPartial<T> = T extends readonly unknown[] | ((...args: never[]) => unknown)
  ? T
  : { [K in keyof T]?: DeepPartial<T[K]> };

/** Any part of a theme. */
export type PartialTheme = DeepPartial<ThemeTokens>;

/** The theme where there is no provider, and what the outermost provider merges over. */
export const defaultTheme = {
  color: { primary: '#2563eb', onPrimary: '#ffffff', background: '#ffffff', text: '#18181b' },
  number: { radius: 4, spacing: 8 },
  string: { fontFamily: 'system-ui, sans-serif' },
} as ThemeTokens;

/** What differs from {@link defaultTheme} in dark mode. */
export const defaultDarkTheme = { color: { background: '#18181b', text: '#fafafa' } };
