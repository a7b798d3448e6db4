import { misuse, refusal } from '../../core/errors/misuse.js';
import { onOneLine, tokenize } from './tokenize.js';

/** Room for an image or a font as a data URL. Reading is linear, but not free. */
const MAX_LENGTH = 5_000_000;

/** Refuses text that is too long to read. `name` is the export to blame. */
export function assertLength(name: string, { length }: string): void {
  if (length <= MAX_LENGTH) return;
  if (process.env.NODE_ENV !== 'production') {
    const cure = 'Put a large image or font in a file, and give its URL.';
    throw misuse(name, `a value of at most ${MAX_LENGTH} characters`, length, cure);
  }
  throw refusal(name);
}

/** Writes every character that means something to CSS or to HTML as a CSS escape. */
export const escapeText = (text: string, special = /[\n\f\r!"'()*;<[\\\]{}]/g): string =>
  text.replace(special, (char) => `\\${char.charCodeAt(0).toString(16)} `);

/** Any other `!` is invalid, or starts the flag spelled with escapes. It becomes mere text. */
const dropFlags = (syntax: string): string =>
  syntax.replace(/\\.|! *important\b|!/gi, (found) => {
    if (found === '!') return '\\21 ';
    return found.startsWith('!') ? '' : found;
  });

/** `value` without `!important`, however it is spaced or spelled. Strings and URLs stay whole. */
export function withoutImportant(value: string): string {
  if (!value.includes('!')) return value;
  let kept = '';
  let syntax = '';
  for (const token of tokenize(value)) {
    if (token.startsWith('/*')) {
      syntax += ' ';
    } else if (/^(["']|url\(.)/i.test(token)) {
      kept += dropFlags(syntax) + token;
      syntax = '';
    } else {
      syntax += token;
    }
  }
  return (kept + dropFlags(syntax)).trim();
}

/** Whether a `;` after `value` would be the first to end the declaration. */
function endsInPlace(value: string): boolean {
  const tokens = tokenize(`${value};`);
  if (tokens.pop() !== ';') return false;
  const closers: string[] = [];
  for (const token of tokens) {
    if (token === '{' || token === '}' || (token === ';' && !closers.length)) return false;
    if (token === '[') {
      closers.push(']');
    } else if (token.endsWith('(')) {
      // Only a plain name may open a function: an escaped one could spell `url`.
      if (!/^[\w-]*\($/.test(token)) return false;
      closers.push(')');
    } else if (token === ')' || token === ']') {
      if (closers.pop() !== token) return false;
    }
  }
  return !closers.length;
}

/**
 * Makes text safe as the value of one declaration, in a style sheet or a `style` attribute.
 * A well-formed value keeps its meaning. Any other is escaped whole, and is then mere text.
 */
export function confine(text: string): string {
  // Most values are plain, and so is what `escapeText` has made.
  if (!/["'();<[\]{}]|\/\*|\\(?![\da-f])/.test(text)) return text;
  // Trimmed first, as React will: `a\ ` would lose its space and escape the semicolon after it.
  const value = onOneLine(text.trim()).replace(/<\/(?=style)/gi, '<\\/');
  return endsInPlace(value) ? value : escapeText(text);
}
