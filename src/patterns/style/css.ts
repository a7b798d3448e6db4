import type { CSSProperties } from 'react';
import { misuse } from '../../core/errors/misuse.js';
import type { Props } from '../../core/types/enhancer.js';
import { assertLength, confine, escapeText, withoutImportant } from '../theme/cssText.js';
import { addStyle } from './addStyle.js';
import { HOLES, parseCss } from './parseCss.js';
import type { Nothing, StyleObject, Themed } from './types.js';

type Interpolation<P> =
  string | number | StyleObject | Nothing | ((props: Themed<P>) => Interpolation<P>);

/** One piece of a template. A CSS escape may be typed as in CSS, `\f101`, or doubled. */
const pieceOf = (cooked: string | undefined, raw = ''): string =>
  cooked === undefined || /(^|[^\\])\\[\da-f]/i.test(raw) ? raw : cooked;

/** What an interpolation adds to the token that holds it, which it cannot end. */
function textIn(token: string, value: unknown): string {
  if (value == null || typeof value === 'boolean') return '';
  if (process.env.NODE_ENV !== 'production' && typeof value === 'object') {
    throw misuse('css', 'text or a number in a value', value, 'Interpolate one of its fields.');
  }
  const text = String(value);
  assertLength('css', text);
  if (/^["']/.test(token)) return escapeText(text, /[\t\n\f\r"'\\]/g);
  if (/^url\(/i.test(token)) return escapeText(text, /[\t\n\f\r "'()\\]/g);
  return confine(text);
}

/**
 * Reads a template of CSS declarations, and returns a function from props to a style object.
 * Interpolated text stays inside its value. A style or another template may stand as a mixin.
 */
export function css<P = unknown>(
  template: TemplateStringsArray,
  ...values: Interpolation<P>[]
): (props: P & Partial<Themed<unknown>>) => CSSProperties {
  if (process.env.NODE_ENV !== 'production' && !Array.isArray(template)) {
    throw misuse('css', 'a template', template, 'Write css`color: red`, without parentheses.');
  }
  const statements = parseCss(
    template.map((cooked, at) => pieceOf(cooked, template.raw && template.raw[at])),
  );

  return (props) => {
    const resolve = (value: unknown): unknown =>
      typeof value === 'function' ? resolve(value(props)) : value;
    const fill = (token: string): string =>
      token.replace(HOLES, (_, index: number) => textIn(token, resolve(values[index])));
    const style: Props = {};
    // React's browser renderer ignores a value with `!important`, and inline styles win without it.
    for (const statement of statements) {
      if (typeof statement === 'number') {
        addStyle('css', style, resolve(values[statement]), withoutImportant);
      } else {
        const [key, tokens] = statement;
        const value = tokens.map(fill).join('');
        assertLength('css', value);
        addStyle('css', style, { [key]: withoutImportant(value).trim() || undefined });
      }
    }
    return style;
  };
}
