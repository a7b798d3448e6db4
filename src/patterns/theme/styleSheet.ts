import { isRecord } from '../../core/values/isRecord.js';
import { confine, escapeText } from './cssText.js';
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
      // Inside <svg>, any tag would end the <style> element.
      return `${name}:${confine(escapeText(`${value}`, /</g))};`;
    })
    .join('');
}

/**
 * The variables of both modes, so that the browser picks the right ones before React runs.
 * With `followsPage`, the `data-theme` of `<html>` overrules `mode`.
 */
export function styleSheet(
  { light, dark }: Themes,
  mode: ThemeMode,
  followsPage: boolean,
  className?: string,
): string {
  const inner = className ? ` .${className}` : '';
  const darkRule = (onPage: string): string =>
    `:root${followsPage ? onPage : ''}${inner}{${variables(changes(light, dark))}color-scheme:dark}`;
  const whenDark = { light: 'not all', dark: 'all', system: PREFERS_DARK }[mode];
  return (
    `:root${inner}{${variables(light)}color-scheme:light${inner && ';display:contents'}}` +
    `@media ${whenDark}{${darkRule(':not([data-theme=light])')}}` +
    (followsPage ? darkRule('[data-theme=dark]') : '')
  );
}

/** A class name that depends on `text` alone, so that server and browser agree without `useId`. */
export function classNameOf(text: string): string {
  let hash = 0;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return `enfold-${(hash >>> 0).toString(36)}`;
}
