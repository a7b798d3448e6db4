// Reads CSS as a browser does, as far as it takes to know where a value ends. An unclosed string,
// comment or URL runs to the end of the text, so no input makes the pattern backtrack.
const TOKEN =
  /"(?:[^"\\]+|\\.)*"?|'(?:[^'\\]+|\\.)*'?|\/\*.*?(?:\*\/|$)|url\((?! *["'])(?:[^)\\]+|\\.)*\)?|(?:[\w!#@-]|[^ -~]|\\[\da-f]+ ?|\\.)+\(?|./gis;

/** Line breaks end a string in some places and not in others; spaces never do. */
const onOneLine = (text: string): string => text.replace(/[\t\n\f\r]/g, ' ');

/** Cuts CSS into strings, comments, unquoted `url()`s, words, `name(` and single characters. */
export const tokenize = (text: string): string[] => onOneLine(text).match(TOKEN) || [];

/** Writes every character that means something to CSS or to HTML as a CSS escape. */
export const escapeText = (text: string, special = /[\n\f\r!"'()*;<[\\\]{}]/g): string =>
  text.replace(special, (char) => `\\${char.charCodeAt(0).toString(16)} `);

/** Whether a `;` after `value` would be the first to end the declaration. */
function endsInPlace(value: string): boolean {
  const tokens = tokenize(`${value};`);
  const closers: string[] = [];
  return (
    tokens.pop() === ';' &&
    tokens.every((token) => {
      if (token === '[') return closers.push(']');
      // Only a plain name may open a function: an escaped one could spell `url`.
      if (token.endsWith('(')) return /^[\w-]*\($/.test(token) && closers.push(')');
      if (token === ')' || token === ']') return closers.pop() === token;
      return token === ';' ? closers.length : token !== '{' && token !== '}';
    }) &&
    !closers.length
  );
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
