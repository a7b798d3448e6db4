// Material UI keeps its theme in Emotion's context too. It reads the theme under one key if that
// is there, else the whole context, and falls back to its default only if the context is empty.
import type { Props } from '../core/types/enhancer.js';
import { isRecord } from '../core/values/isRecord.js';

const MUI_KEY = '$$material';

/** Material UI's components fail without these. */
const NEEDED = ['breakpoints', 'palette', 'shape', 'spacing', 'transitions', 'typography'];
const RESERVED = [...NEEDED, 'components', 'direction', 'mixins', 'shadows', 'vars', 'zIndex'];

/** Hidden from spreads, so that it does not outlive the theme of a Material UI provider inside. */
const withMuiTheme = (theme: Props, muiTheme: Props): Props =>
  Object.defineProperty(theme, MUI_KEY, { value: muiTheme });

function findMuiTheme(outer: Props): Props | undefined {
  const found = isRecord(outer[MUI_KEY]) ? outer[MUI_KEY] : outer;
  return isRecord(found.mixins) && 'toolbar' in found.mixins ? found : undefined;
}

/** In development, what Material UI sees where it has no theme. Reading it names the cure. */
function warningTheme(theme: Props): Props {
  let hasWarned = false;
  const get = (): undefined => {
    if (hasWarned) return;
    hasWarned = true;
    console.warn(
      'enfold: <EmotionBridge> is around a Material UI component that has no theme, and takes ' +
        "ours for one. Put <MuiBridge> or Material UI's ThemeProvider around that component.",
    );
  };
  const view = { ...theme };
  for (const name of NEEDED) if (!(name in view)) Object.defineProperty(view, name, { get });
  return view;
}

/** Emotion's `outer` theme with our `tokens` over it, in a way that leaves Material UI its own. */
export function besideMui(outer: Props, tokens: Props): Props {
  const theme = { ...outer, ...tokens };
  // The app has put Material UI's theme under the key by itself.
  if (MUI_KEY in theme) return theme;

  const muiTheme = findMuiTheme(outer);
  if (!muiTheme) {
    return process.env.NODE_ENV === 'production' ? theme : withMuiTheme(theme, warningTheme(theme));
  }
  // For what does not know the key: an early version 5, and a provider that copies the theme.
  for (const [name, group] of Object.entries(tokens)) {
    const under = outer[name];
    if (isRecord(group) && isRecord(under)) theme[name] = { ...under, ...group };
  }
  // Our other tokens stay in reach of `sx` and of Material UI's `styled`.
  const forMui = { ...theme };
  for (const name of RESERVED) forMui[name] = muiTheme[name];
  return withMuiTheme(theme, forMui);
}
