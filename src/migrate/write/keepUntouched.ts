import MagicString from 'magic-string';
import { parse } from '../read/parse.js';
import type { Range } from '../read/syntax.js';

const statements = (text: string, fileName: string): Range[] =>
  parse(text, fileName)
    .program.body.filter(({ type }) => type !== 'EmptyStatement')
    .map(({ start, end }) => ({ start: start ?? 0, end: end ?? 0 }));

/** Takes from `formatted` only the top-level statements of `after` that `before` does not have. */
export function keepUntouched(
  before: string,
  after: string,
  formatted: string,
  fileName: string,
): string {
  const own = statements(after, fileName);
  const pretty = statements(formatted, fileName);
  // A plugin that sorts imports leaves no way to pair them.
  const imports = (text: string): string => String(text.match(/(?<=from ['"])[^'"]+/g));
  if (own.length !== pretty.length || imports(after) !== imports(formatted)) return after;

  const result = new MagicString(after);
  own.forEach(({ start, end }, index) => {
    if (before.includes(after.slice(start, end))) return;
    result.update(start, end, formatted.slice(pretty[index]?.start, pretty[index]?.end));
  });
  const text = result.toString();
  parse(text, fileName);
  return text;
}
