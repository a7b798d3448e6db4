import type { Props } from '../core/types/enhancer.js';
import { isRecord } from '../core/values/isRecord.js';
import { merge } from '../patterns/theme/merge.js';
import type { ResolvedMode } from '../patterns/theme/mode.js';
import type { ThemeTokens } from '../patterns/theme/tokens.js';
import { toMuiColor } from './color/toMuiColor.js';
import { mapTokens } from './mapTokens.js';

export const OPTIONS = '<MuiBridge options>';

const optionsFrom = ({ color, number, string }: ThemeTokens, mode: ResolvedMode): Props => ({
  palette: {
    mode,
    // Version 4's name for the mode.
    type: mode,
    primary: { main: color.primary, contrastText: color.onPrimary },
    background: { default: color.background },
    text: { primary: color.text },
  },
  shape: { borderRadius: number.radius },
  spacing: number.spacing,
  typography: { fontFamily: string.fontFamily },
});

/**
 * Given several colour schemes, Material UI picks one by a mode of its own, from its own storage.
 * So it gets the one for our mode alone, and no selector to switch.
 */
function withOneScheme(all: Props, mode: ResolvedMode): Props {
  const { colorSchemes, defaultColorScheme, ...rest } = all;
  const scheme = isRecord(colorSchemes) ? colorSchemes[mode] : undefined;
  const options = isRecord(scheme) ? merge(OPTIONS, rest, scheme) : rest;
  if (isRecord(options.cssVariables)) {
    const { colorSchemeSelector, ...cssVariables } = options.cssVariables;
    options.cssVariables = cssVariables;
  }
  // With variables, `opacity` and `overlays` are read from the scheme alone.
  if (options.cssVariables && isRecord(scheme)) options.colorSchemes = { [mode]: scheme };
  return options;
}

/** What `createTheme` is called with: our tokens, and the user's `extra` options over them. */
export function muiOptions(tokens: ThemeTokens, mode: ResolvedMode, extra: unknown): Props {
  const options = withOneScheme(merge(OPTIONS, optionsFrom(tokens, mode), extra), mode);
  const { palette, cssVariables } = options;
  const browserMixesShades = isRecord(cssVariables) && cssVariables.nativeColor;
  if (browserMixesShades || !isRecord(palette)) return options;
  return { ...options, palette: mapTokens(palette, toMuiColor) };
}
