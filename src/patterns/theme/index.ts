export type { ThemeValue } from './context.js';
export type { ResolvedMode, ThemeMode } from './mode.js';
export { Theme } from './Theme.js';
export type { ThemeProps } from './Theme.js';
export { ThemeProvider } from './ThemeProvider.js';
export type { ThemeProviderProps } from './ThemeProvider.js';
export { ThemeScript } from './ThemeScript.js';
export type { ThemeScriptProps } from './ThemeScript.js';
export { defaultTheme } from './tokens.js';
export type {
  PartialTheme,
  ThemeColors,
  ThemeNumbers,
  ThemeStrings,
  ThemeTokens,
} from './tokens.js';
export { useTheme } from './useTheme.js';
export { withTheme } from './withTheme.js';
