// Not inline-style-parser: it strips comment marks inside strings, cuts nested parentheses at a
// `;`, reads `a:hover { ... }` as a declaration, and cannot tell where an interpolation stands.
import { misuse, refusal } from '../../core/errors/misuse.js';
import { assertLength } from '../theme/cssText.js';
import { tokenize } from '../theme/tokenize.js';
import { USE_EMOTION } from './addStyle.js';

/** An interpolation stands in the text as its index between two NULs, which CSS never holds. */
export const HOLES = /\0(\d+)\0/g;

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

const shown = (text: string): string => text.replace(HOLES, '${...}').trim();

const malformed = (text: string): TypeError =>
  misuse(
    'css',
    'declarations of the form "name: value;"',
    shown(text),
    'Check its colons, semicolons, quotes and brackets.',
  );

/** Reads the text between two semicolons: any mixins, then at most one declaration. */
function readStatement(text: string): Statement[] {
  // `${side}-color:` and `${name}:` are no mixins.
  const [, index, rest = ''] = /^\0(\d+)\0(?![^\s\0]|\s*:)\s*(.*)/s.exec(text) || [];
  if (index) return [Number(index), ...readStatement(rest)];
  if (!text) return [];
  const [, name, value = ''] = /^(--[\w\xa1-\uffff-]+|-?[a-z][a-z\d-]*)\s*:(.*)/is.exec(text) || [];
  if (!name) throw process.env.NODE_ENV !== 'production' ? malformed(text) : refusal('css');
  return [[keyOf(name), tokenize(value)]];
}

/** Cuts CSS into statements, each a list of tokens without comments. The last is what no `;` ended. */
function split(source: string): string[][] {
  let tokens: string[] = [];
  const statements = [tokens];
  let depth = 0;
  for (const token of tokenize(source)) {
    // The name of a function may hold interpolations: `translate${axis}(`.
    if (/^(\[|[-\w\0]*\()$/.test(token)) depth++;
    if (token === ']' || token === ')') depth--;
    if (token === ';' && !depth) {
      tokens = [];
      statements.push(tokens);
    } else {
      tokens.push(/^\/\*.*\*\/$/s.test(token) ? ' ' : token);
    }
  }
  return statements;
}

/** Explains mistakes in development. Production needs no such check: `confine` guards each value. */
function check(pieces: string[], statements: string[][]): void {
  for (const piece of pieces) if (piece.includes('\0')) throw malformed(piece);
  for (const tokens of statements) {
    const text = tokens.join('');
    if (tokens.some((token) => /^[{}@]/.test(token))) {
      throw misuse('css', 'declarations', shown(text), USE_EMOTION);
    }
    if (text && tokens === statements[statements.length - 1]) throw malformed(text.slice(0, -1));
    // A second colon outside brackets means a forgotten semicolon.
    const byColon = split(tokens.map((token) => (token === ':' ? ';' : token)).join(''));
    if (byColon.length > 2 && !/^[\s\0\d]*--/.test(text)) throw malformed(text);
  }
}

/** Reads the declarations of a template from the pieces between its interpolations. */
export function parseCss(pieces: string[]): Statement[] {
  const source = pieces.reduce((all, piece, at) => `${all}\0${at - 1}\0${piece}`);
  assertLength('css', source);
  const statements = split(`${source};`);
  if (process.env.NODE_ENV !== 'production') check(pieces, statements);
  return statements.flatMap((tokens) => readStatement(tokens.join('').trim()));
}
