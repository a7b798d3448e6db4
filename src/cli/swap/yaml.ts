// The little YAML that pnpm's and Yarn's files need: block mappings of scalars, and flat lists.
import { isObject, lineEnd, valueAt } from './json.js';
import type { JsonObject } from './json.js';

const SCALAR = `"[^"]*"|'[^']*'`;
const ENTRY = new RegExp(
  `^(\uFEFF? *)(${SCALAR}|[^\\s#-].*?):(?: +(${SCALAR}|[^#\\s].*?))?( +#.*)? *$`,
);
const ITEM = new RegExp(`^ *- +(${SCALAR}|.*?)( +#.*)? *$`);

const unquote = (scalar: string): string => scalar.replace(/^(["'])(.*)\1$/, '$2');
const linesOf = (text: string): string[] => text.split(/\r\n?|\n/);

interface Entry {
  path: string[];
  line: number;
  indent: number;
  /** As written. Missing before a nested block. */
  value: string | undefined;
}

function entriesOf(lines: string[]): Entry[] {
  let open: Entry[] = [];
  return lines.flatMap((text, line) => {
    const [, margin = '', key, value] = ENTRY.exec(text) ?? [];
    if (key === undefined) return [];
    const indent = margin.replace('\uFEFF', '').length;
    const parents = open.filter((entry) => entry.indent < indent);
    const path = [...(parents[parents.length - 1]?.path ?? []), unquote(key)];
    const entry = { path, line, indent, value };
    open = [...parents, entry];
    return [entry];
  });
}

/** The mappings of a file. Every scalar is a string, and so is a `{ ... }` that holds something. */
export function parseYaml(text: string): JsonObject {
  const root: JsonObject = Object.create(null);
  for (const { path, value } of entriesOf(linesOf(text))) {
    const parent = valueAt(root, path.slice(0, -1));
    const parsed = value === undefined || value === '{}' ? Object.create(null) : unquote(value);
    if (isObject(parent)) parent[path[path.length - 1]!] = parsed;
  }
  return root;
}

/** The list under a key of the top level, written with dashes or in brackets. */
export function yamlList(text: string, key: string): string[] {
  const lines = linesOf(text);
  const [start, end] = entriesOf(lines).filter(
    (entry, index, all) => entry.path[0] === key || all[index - 1]?.path[0] === key,
  );
  if (!start) return [];
  const block = lines.slice(start.line, end?.line);
  const inBrackets = /^[^:]*:\s*\[([^]*)\]/.exec(block.join('\n'))?.[1];
  const items = inBrackets
    ? (inBrackets.match(new RegExp(`${SCALAR}|[^\\s,]+`, 'g')) ?? [])
    : block.flatMap((line) => ITEM.exec(line)?.[1] ?? []);
  return items.map(unquote);
}

/** Sets the entry at `path`, whose parents must exist, to a string or `{}`. `undefined` removes it. */
export function setYaml(text: string, path: string[], value: unknown): string {
  const lines = linesOf(text);
  const entries = entriesOf(lines);
  const under = (prefix: string[]): Entry[] =>
    entries.filter((entry) => prefix.every((key, depth) => entry.path[depth] === key));
  const scalar = typeof value === 'string' ? ` ${JSON.stringify(value)}` : '';

  const [existing] = under(path);
  if (existing && value === undefined) {
    lines.splice(existing.line, 1);
  } else if (existing) {
    const [, margin, key, , comment = ''] = ENTRY.exec(lines[existing.line]!)!;
    lines[existing.line] = `${margin}${key}:${scalar}${comment}`;
  } else if (path.length === 1) {
    const end = lines[lines.length - 1] === '' ? lines.length - 1 : lines.length;
    lines.splice(end, 0, `${path[0]}:${scalar}`);
  } else {
    const [parent, sibling] = under(path.slice(0, -1)) as [Entry, Entry?];
    const margin = ' '.repeat(sibling?.indent ?? parent.indent + 2);
    lines[parent.line] = lines[parent.line]!.replace(/: +\{\}/, ':');
    lines.splice(parent.line + 1, 0, `${margin}${path[path.length - 1]}:${scalar}`);
  }
  return lines.join(lineEnd(text));
}
