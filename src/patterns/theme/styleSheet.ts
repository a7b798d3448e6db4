import { isRecord } from '../../core/values/isRecord.js';
import { assertLength, confine, escapeText, withoutImportant } from './cssText.js';
import { changes } from './merge.js';
import { PREFERS_DARK } from './mode.js';
import type { ResolvedMode, ThemeMode } from './mode.js';
import type { ThemeTokens } from './tokens.js';

export type Themes = Record<ResolvedMode, ThemeTokens>;

/** `{ color: { text: 'red' } }` as `--color-text:red;`. Only strings and numbers are CSS. */
function variables(group: object, prefix = '-'): string {
  return Object.entries(group)
    .map(([key, value]) => {
      const name = `${prefix}-${escapeText(key, /[^\w\x80-\uffff-]/g)}`;
      if (isRecord(value)) return variables(value, name);
      if (typeof value !== 'string' && typeof value !== 'number') return '';
      // An important variable would beat the other mode's. Inside <svg>, any tag would end <style>.
      const text = escapeText(withoutImportant(`${value}`), /</g);
      assertLength('<ThemeProvider>', text);
      return `${name}:${confine(text)};`;
    })
    .join('');
}

export interface SheetOptions {
  themes: Themes;
  mode: ThemeMode;
  /** The `data-theme` of `<html>` overrules `mode`. */
  followsPage: boolean;
  /** The variables go on elements of this class. Default: on `<html>`. */
  className?: string;
  /** Beats the sheet of an outer provider that has `<html>` too. */
  outranks?: boolean;
}

/** The variables of both modes, so that the browser picks the right ones before React runs. */
export function styleSheet(options: SheetOptions): string {
  const { themes, mode, followsPage, className, outranks } = options;
  const root = outranks ? ':root:root' : ':root';
  const inner = className ? ` .${className}` : '';
  // In a shadow root, `:root` matches nothing; outside one, `:host` matches nothing.
  const selector = (onPage = ''): string => `${root}${onPage}${inner},:host${inner}`;

  const light = `{${variables(themes.light)}color-scheme:light${inner && ';display:contents'}}`;
  const dark = `{${variables(changes(themes.light, themes.dark))}color-scheme:dark}`;
  const whenDark = { light: 'not all', dark: 'all', system: PREFERS_DARK }[mode];
  return (
    `${selector()}${light}` +
    `@media ${whenDark}{${selector(followsPage ? ':not([data-theme=light])' : '')}${dark}}` +
    (followsPage ? `${root}[data-theme=dark]${inner}${dark}` : '')
  );
}

/** A class name that depends on `text` alone, so that server and browser agree without `useId`. */
export function classNameOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return `enfold-${(hash >>> 0).toString(36)}`;
}
