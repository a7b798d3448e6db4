// Reads CSS as a browser does, as far as it takes to know where a value ends. An unclosed string,
// comment or URL runs to the end of the text, so nothing is read twice.

/**
 * A token is a `start`, any number of `run`s, and an `end` if that is there. A run is bounded,
 * because a pattern that repeats millions of times can overflow the engine's stack.
 */
const SHAPES: [start: RegExp, run: RegExp, end: RegExp][] = [
  [/"/y, /(?:[^"\\]|\\.){1,999}/sy, /"/y],
  [/'/y, /(?:[^'\\]|\\.){1,999}/sy, /'/y],
  [/\/\*/y, /(?:[^*]|\*(?!\/)){1,999}/y, /\*\//y],
  [/url\((?! *["'])/iy, /(?:[^)\\]|\\.){1,999}/sy, /\)/y],
  /* eslint-disable no-control-regex -- they are part of a word, as is all beyond ASCII */
  [
    /(?=[-\w!#@\0-\x1f\x7f-\uffff]|\\.)/sy,
    /(?:[-\w!#@\0-\x1f\x7f-\uffff]|\\[\da-f]{1,999} ?|\\.){1,999}/isy,
    /\(/y,
  ],
  /* eslint-enable no-control-regex */
];

/** Where `pattern` ends if it matches at `index`. */
function after(pattern: RegExp, text: string, index: number): number | undefined {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

function endOfToken(text: string, index: number): number {
  for (const [start, run, end] of SHAPES) {
    let reached = after(start, text, index);
    if (reached === undefined) continue;
    while (after(run, text, reached)) reached = run.lastIndex;
    return after(end, text, reached) ?? reached;
  }
  return index + 1;
}

/** Line breaks end a string in some places and not in others; spaces never do. */
export const onOneLine = (text: string): string => text.replace(/[\t\n\f\r]/g, ' ');

/** Cuts CSS into strings, comments, unquoted `url()`s, words, `name(` and single characters. */
export function tokenize(css: string): string[] {
  const text = onOneLine(css);
  const tokens: string[] = [];
  for (let index = 0; index < text.length;) {
    const end = endOfToken(text, index);
    tokens.push(text.slice(index, end));
    index = end;
  }
  return tokens;
}
