// Moves text of the source into new code, with its comments and its line breaks.
import type { NodePath } from '@babel/traverse';
import { isAnnotated } from '../read/propsUse.js';
import { isInside, returnsOf } from '../read/syntax.js';
import { children, contains, isFunction, rangeOf, subtree } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import type { Code } from './code.js';
import type { Edit, Output } from './Output.js';

export const lineStart = (text: string, position: number): number =>
  position === 0 ? 0 : text.lastIndexOf('\n', position - 1) + 1;

const marginAt = (text: string, position: number): string =>
  /^[ \t]*/.exec(text.slice(lineStart(text, position), position))?.[0] ?? '';

function pieces(output: Output, { start, end }: Range, margin: string): Code[] {
  if (start >= end) return [];
  const raw = output.rawRanges.find((each) => each.start < end && start < each.end);
  const stop = raw && Math.min(end, raw.start > start ? raw.start : raw.end);
  const range = { start, end: stop ?? end };
  const isRaw = !!raw && raw.start <= start;
  const source = output.file.text.slice(range.start, range.end);
  const text = isRaw
    ? source
    : source.replace(new RegExp(`\r?\n[ \t]{0,${margin.length}}`, 'g'), '\n');
  return [
    { kind: 'source', range, text, isRaw },
    ...pieces(output, { start: range.end, end }, margin),
  ];
}

/** The text of `range`, with those of `edits` that lie in it. */
export function copyRange(output: Output, range: Range, edits: Edit[] = []): Code {
  const margin = marginAt(output.file.text, range.start);
  const body: Code[] = [];
  let position = range.start;
  const inside = edits
    .filter((edit) => contains(range, edit))
    .sort(
      (a, b) =>
        a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start) || b.end - a.end,
    );
  for (const edit of inside) {
    // An edit inside one that has been made.
    if (edit.start < position) continue;
    body.push(pieces(output, { start: position, end: edit.start }, margin), edit.code);
    position = edit.end;
  }
  body.push(pieces(output, { start: position, end: range.end }, margin));
  return { kind: 'align', body };
}

export function copy(output: Output, path: NodePath, edits: Edit[] = []): Code {
  const own = path.isIdentifier()
    ? edits.map((each) => ({ ...each, code: each.value ?? each.code }))
    : edits;
  const text = copyRange(output, rangeOf(path), own);
  return path.isSequenceExpression() || path.isTypeCastExpression() ? ['(', text, ')'] : text;
}

/** As `copy`, for what is called or has a member read. */
export function copyOperand(output: Output, path: NodePath, edits: Edit[] = []): Code {
  const isPrimary = /^(Identifier|(Call|Member|TaggedTemplate|Sequence|TypeCast)Expression)$/.test(
    path.type,
  );
  return isPrimary ? copy(output, path, edits) : ['(', copy(output, path, edits), ')'];
}

/** What stands between the braces of a block, up to `end`, without the space around it. */
export function innerRange(output: Output, block: NodePath, end = rangeOf(block).end - 1): Range {
  const start = rangeOf(block).start + 1;
  const text = output.file.text.slice(start, end);
  const leading = text.length - text.replace(/^\s+/, '').length;
  return { start: start + leading, end: start + leading + text.trim().length };
}

/** A statement and the space after it, so that what follows takes its place. */
export function withSpaceAfter(output: Output, range: Range): Range {
  const [space = ''] = /^\s*/.exec(output.file.text.slice(range.end, range.end + 200)) ?? [];
  const isLast = output.file.text[range.end + space.length] === '}';
  return isLast ? range : { start: range.start, end: range.end + space.length };
}

/** A callback inside `(props: Props) => ...` still gets its types from there. */
const isInTypedFunction = (fn: NodePath, root: NodePath): boolean =>
  !!fn.findParent(
    (outer) =>
      isInside(outer, root) &&
      isFunction(outer) &&
      isAnnotated(children(outer, 'params')[0]) &&
      !returnsOf(outer).includes(fn),
  );

/** One that is given to a call, where no props are around, still gets its types from that. */
const isPlainCallback = (fn: NodePath, root: NodePath): boolean =>
  fn !== root && fn.listKey === 'arguments' && fn.getFunctionParent() === root.getFunctionParent();

/**
 * TypeScript took the types of these parameters from the enhancer, or from props that now are
 * `any`. Left bare, they would be errors.
 */
export function parameterTypes(output: Output, root: NodePath): Edit[] {
  if (!output.file.isTypeScript) return [];
  const { text } = output.file;
  return subtree(root)
    .filter(isFunction)
    .filter((fn) => !isInTypedFunction(fn, root) && !isPlainCallback(fn, root))
    .flatMap((fn) => children(fn, 'params').map((parameter) => ({ fn, parameter })))
    .flatMap(({ fn, parameter }): Edit[] => {
      const { node } = parameter;
      if (node.type === 'AssignmentPattern' || ('typeAnnotation' in node && node.typeAnnotation)) {
        return [];
      }
      const { start, end } = rangeOf(parameter);
      const type = parameter.isRestElement() ? ': any[]' : ': any';
      if (text.slice(rangeOf(fn).start, start).includes('('))
        return [{ start: end, end, code: type }];
      return [{ start, end, code: `(${text.slice(start, end)}${type})` }];
    });
}

/** A method as a function that can stand alone. */
export function copyValue(output: Output, path: NodePath, edits: Edit[] = []): Code {
  if (!path.isObjectMethod()) return copy(output, path, edits);
  const { async, generator, key, computed } = path.node;
  const start = computed ? output.file.text.indexOf(']', key.end ?? 0) + 1 : (key.end ?? 0);
  const keyword = `${async ? 'async ' : ''}function${generator ? '*' : ''} `;
  return [keyword, copyRange(output, { start, end: rangeOf(path).end }, edits)];
}
