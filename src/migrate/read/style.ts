import type { SourceFile } from './parse.js';
import { rangeOf, subtree } from './syntax.js';

/** How a file is written, so that new code looks like its neighbours. */
export interface Style {
  quote: string;
  semicolon: string;
  indent: string;
  lineEnd: string;
  /** What stands inside the braces of `{ a }`. */
  padding: string;
  /** What follows the last argument of a call that spans lines. */
  lastComma: string;
  width: number;
  hasJsx: boolean;
}

function commonest(samples: string[], otherwise: string): string {
  const counts = new Map<string, number>();
  for (const sample of samples) counts.set(sample, (counts.get(sample) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? otherwise;
}

/** What each line adds to the indentation of a line that opens a bracket. */
function indentSteps(text: string): string[] {
  return [...text.matchAll(/^([ \t]*)\S.*[{([]\r?\n(?=\1([ \t]+)\S)/gm)].map(
    (match) => match[2] ?? '',
  );
}

export function readStyle({ text, program }: SourceFile): Style {
  const paths = subtree(program);
  const sample = (types: RegExp, pick: (source: string) => string): string[] =>
    paths
      .filter((path) => types.test(path.type) && path.parent.type !== 'JSXAttribute')
      .map((path) => pick(text.slice(rangeOf(path).start, rangeOf(path).end)));

  const braces = sample(/^(ObjectPattern|ObjectExpression|ImportDeclaration)$/, (source) => {
    return /^(?:import [\w, ]*)?\{( ?)\w/.exec(source)?.[1] ?? 'none';
  });
  const ends = sample(/^(Import|Variable)Declaration$|^ReturnStatement$/, (source) =>
    source.endsWith(';') ? ';' : '',
  );
  return {
    quote: commonest(
      sample(/^StringLiteral$/, (source) => source.charAt(0)),
      "'",
    ),
    semicolon: commonest(ends, ';'),
    indent: commonest(indentSteps(text), '  '),
    lineEnd: commonest(text.match(/\r?\n/g) ?? [], '\n'),
    padding: commonest(
      braces.filter((each) => each !== 'none'),
      ' ',
    ),
    lastComma: /,\r?\n\s*\)/.test(text) ? ',' : '',
    width: (text.match(/^.{85,}/gm) ?? []).length > 1 ? 100 : 80,
    hasJsx: paths.some((path) => path.isJSXElement() || path.isJSXFragment()),
  };
}
