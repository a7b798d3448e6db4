// New code is a tree, not text: names are chosen, and dead code dropped, once all of it is known.
import type { NodePath } from '@babel/traverse';
import type { Range } from '../read/syntax.js';

export class Variable {
  isUsed = false;
  /** The places in moved code that will name it. */
  readonly sites: NodePath[] = [];
  /** The source had a variable for it, and not only `props.a`. */
  isNamed = false;
  /** Something other than its sites sees the value: a child, or a list of dependencies. */
  isPassedOn = false;
  /** It is the same in every render. */
  isStable = false;
  /** The rules of hooks know that it is, and ask no list of dependencies to hold it. */
  isReactSetter = false;
  /** It names an import that the file already has. */
  isImport = false;
  /** Where a pattern of the source had it. */
  position = Infinity;
  /** Written in place of the name, which then is never declared. */
  standIn?: Code;
  /** The annotation of its const. */
  type?: Code;

  /** `alternative` is the name to try if the first is taken. */
  constructor(
    public name: string,
    readonly alternative = name,
  ) {}
}

export interface List {
  kind: 'list';
  open: string;
  close: string;
  items: Code[];
  /** Attributes have no commas. Arguments may span lines side by side; links may not. */
  form: 'braces' | 'brackets' | 'arguments' | 'links' | 'attributes';
}

/** Code that takes the comments of the source at `origin`, if nothing else has kept them. */
export interface Note {
  kind: 'note';
  origin: Range;
  comments: Code[];
  body: Code;
}

export type Code =
  | string
  | Variable
  | Code[]
  | (() => Code)
  | List
  | Note
  /** Text of the source. In a string or a template it is raw, and its lines are not indented. */
  | { kind: 'source'; range: Range; text: string; isRaw: boolean }
  /** Later lines are indented as the line on which it starts, or one step more. */
  | { kind: 'align' | 'indent'; body: Code }
  /** Counts as a use of its variables, as JSX does of `React`. */
  | { kind: 'unprinted'; body: Code };

export const code = (strings: TemplateStringsArray, ...parts: Code[]): Code =>
  strings.flatMap((text, index) => [text, parts[index] ?? '']);

export const join = (parts: Code[], separator: string): Code =>
  parts.flatMap((part, index) => (index ? [separator, part] : [part]));

export const align = (body: Code): Code => ({ kind: 'align', body });
export const indent = (body: Code): Code => ({ kind: 'indent', body });

export const block = (lines: Code[]): Code => ({
  kind: 'align',
  body: ['{', indent(['\n', join(lines, '\n')]), '\n}'],
});

const list = (form: List['form'], open: string, close: string, items: Code[]): Code => ({
  kind: 'list',
  form,
  open,
  close,
  items,
});

export const object = (items: Code[]): Code => list('braces', '{', '}', items);
export const array = (items: Code[]): Code => list('brackets', '[', ']', items);
export const attributes = (items: Code[], close = '/>'): Code =>
  list('attributes', '', close, items);
export const links = (items: Code[]): Code => list('links', '(', ')', items);
export const call = (callee: Code, ...args: Code[]): Code => [
  callee,
  list('arguments', '(', ')', args),
];

export const note = (origin: Range, body: Code): Note => ({
  kind: 'note',
  origin,
  comments: [],
  body,
});

type Visited = Exclude<Code, string | Code[] | (() => Code)>;

export function walk(tree: Code, visit: (node: Visited) => void): void {
  if (typeof tree === 'string') return;
  if (typeof tree === 'function') return walk(tree(), visit);
  if (Array.isArray(tree)) return tree.forEach((part) => walk(part, visit));
  visit(tree);
  if (tree instanceof Variable) walk(tree.standIn ?? '', visit);
  else if (tree.kind === 'list') walk(tree.items, visit);
  else if (tree.kind !== 'source') walk(tree.body, visit);
}

export function markUsed(tree: Code): void {
  walk(tree, (node) => {
    if (node instanceof Variable) node.isUsed = true;
  });
}

/** The parts of the source that live on in `tree`. */
export function copiedRanges(tree: Code): Range[] {
  const ranges: Range[] = [];
  walk(tree, (node) => {
    if (!(node instanceof Variable) && node.kind === 'source') ranges.push(node.range);
  });
  return ranges;
}
