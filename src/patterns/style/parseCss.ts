// Not inline-style-parser: it strips comment marks inside strings, cuts nested parentheses at a
// `;`, reads `a:hover { ... }` as a declaration, and cannot tell where an interpolation stands.
import { misuse } from '../../core/misuse.js';
import { tokenize } from '../theme/cssText.js';
import { USE_EMOTION } from './addStyle.js';

/** Marks the place of an interpolation, on both sides of its index. CSS text never holds it. */
export const HOLE = '\0';

/** A property with the tokens of its value, or the index of an interpolation that stands alone. */
export type Statement = [key: string, tokens: string[]] | number;

/** `background-color`, `BACKGROUND-COLOR` or `-webkit-box-flex` as React spells it. */
function keyOf(name: string): string {
  if (name.startsWith('--')) return name;
  const isCamelCase = /[a-z]/.test(name) && !name.includes('-');
  return (isCamelCase ? name.replace(/[A-Z]/g, '-$&') : name)
    .toLowerCase()
    .replace(/^-?((?:webkit|moz|o)-)?/, (_, vendor) => (vendor ? `-${vendor}` : ''))
    .replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

const shown = (text: string): string => text.replace(/\0\d+\0/g, '${...}').trim();

const malformed = (text: string): TypeError =>
  misuse(
    'css',
    'declarations of the form "name: value;"',
    shown(text),
    'Check its colons, semicolons, quotes and brackets.',
  );

/** Reads the text between two semicolons: any mixins, then at most one declaration. */
function readStatement(text: string): Statement[] {
  const [, index, rest] = /^\0(\d+)\0\s*(?![\s:-]|\w[^:]*\0:)(.*)/s.exec(text) ?? [];
  if (index) return [+index, ...readStatement(rest as string)];
  if (!text) return [];
  const [, name, value] = /^(--[\w\x80-\uffff-]+|-?[a-z][a-z\d-]*)\s*:(.*)/is.exec(text) ?? [];
  if (!name) throw malformed(text);
  // React ignores a value that has the flag, and inline styles win without it.
  return [[keyOf(name), tokenize((value as string).replace(/!\s*important$/i, ''))]];
}

/** Reads a list of declarations in which each interpolation is marked with {@link HOLE}. */
export function parseCss(source: string): Statement[] {
  const statements: Statement[] = [];
  let text = '';
  let depth = 0;
  let colons = 0;
  for (const token of tokenize(`${source};`)) {
    if (token === ';' && !depth) {
      // A second colon means a forgotten semicolon.
      if (colons > 1 && !/^\s*--/.test(text)) throw malformed(text);
      statements.push(...readStatement(text.trim()));
      text = '';
      colons = 0;
      continue;
    }
    if (/^[{}@]/.test(token)) throw misuse('css', 'declarations', shown(text + token), USE_EMOTION);
    if (token === '[' || /^[^"'/]*\($/.test(token)) depth++;
    if ((token === ']' || token === ')') && !depth--) throw malformed(text + token);
    if (token === ':' && !depth) colons++;
    text += /^\/\*.*\*\/$/s.test(token) ? ' ' : token;
  }
  if (text) throw malformed(text.slice(0, -1));
  return statements;
}
