// Puts new statements where they run just before the chain did.
import type { NodePath } from '@babel/traverse';
import { child, rangeOf } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import { Unsafe } from '../reasons.js';
import { block, join } from './code.js';
import type { Code } from './code.js';
import { withLeadingComments } from './comments.js';
import { copyRange, lineStart } from './copy.js';
import type { Edit, Output } from './Output.js';

export interface Rewrite {
  /** What must come before the edit. */
  statements: Code[];
  edit: Edit;
}

/** In brackets, unless any expression may stand there. */
export function replacing(path: NodePath, value: Code, isPrimary: boolean): Edit {
  const takesAny =
    /^(init|argument|declaration|value|body|consequent|alternate|right)$/.test(String(path.key)) &&
    !/^(Logical|Binary|Unary|Await)/.test(path.parent.type);
  const isBare = isPrimary || takesAny || path.inList || !!path.node.extra?.parenthesized;
  return { ...rangeOf(path), code: isBare ? value : ['(', value, ')'] };
}

const MAY_SKIP = /^(Conditional|Logical|Optional\w+)Expression$|^IfStatement$|^AssignmentPattern$/;

/** The statement, or the expression of an arrow function, that evaluates `path`. */
function siteOf(path: NodePath, isHarmless: boolean): NodePath {
  const { parentPath: parent } = path;
  if (path.isStatement() && path.inList) return path;
  if (path.key === 'body' && parent?.isArrowFunctionExpression()) return path;
  const mayDiffer =
    MAY_SKIP.test(parent?.type ?? '') || (path.isVariableDeclarator() && path.key !== 0);
  if (
    !parent ||
    parent.isFunction() ||
    parent.isClass() ||
    parent.isLoop() ||
    (mayDiffer && !isHarmless)
  ) {
    throw new Unsafe(
      'position',
      'It needs a const of its own, and there is no place for one that runs just when it does.',
    );
  }
  return siteOf(parent, isHarmless);
}

export function insertBefore(output: Output, statement: NodePath, text: Code): Edit {
  const { start } = withLeadingComments(output, statement);
  return { start, end: start, code: text };
}

/** Makes `edit`, after `statements`. They are harmless if they only declare functions. */
export function place(
  output: Output,
  path: NodePath,
  statements: Code[],
  edit: Edit,
  isHarmless: boolean,
): Edit[] {
  if (statements.length === 0) return [edit];
  const site = siteOf(path, isHarmless);
  if (site.isStatement())
    return [insertBefore(output, site, [join(statements, '\n\n'), '\n\n']), edit];

  const arrow = site.parentPath as NodePath;
  const bodyStart =
    (child(arrow, 'body').node.extra?.parenStart as number | undefined) ?? rangeOf(site).start;
  const start = output.file.text.lastIndexOf('=>', bodyStart) + '=>'.length;
  const result = output.statement('return ', copyRange(output, rangeOf(site), [edit]));
  return [
    { start, end: rangeOf(arrow).end, code: [' ', block([join([...statements, result], '\n\n')])] },
  ];
}

/** Joins the ranges that only a line break parts, as the gaps around them are those of one. */
export function joinNeighbours({ file: { text } }: Output, ranges: Range[]): Range[] {
  const joined: Range[] = [];
  for (const { start, end } of [...ranges].sort((a, b) => a.start - b.start)) {
    const last = joined[joined.length - 1];
    if (last && /^[ \t]*\r?\n[ \t]*$/.test(text.slice(last.end, start))) last.end = end;
    else joined.push({ start, end });
  }
  return joined;
}

/** Removes a range with its lines, and leaves no two empty lines behind. */
export function removal({ file: { text } }: Output, { start, end }: Range): Edit {
  const first = lineStart(text, start);
  const [rest] = /^[ \t]*(\r?\n|$)/.exec(text.slice(end)) ?? [];
  if (rest === undefined || !/^[ \t]*$/.test(text.slice(first, start)))
    return { start, end, code: '' };
  const followsGap =
    first === 0 || /(\n[ \t]*|\{)\r?\n$/.test(text.slice(Math.max(0, first - 80), first));
  const [gap = ''] = (followsGap && /^[ \t]*\r?\n/.exec(text.slice(end + rest.length))) || [];
  return { start: first, end: end + rest.length + gap.length, code: '' };
}
