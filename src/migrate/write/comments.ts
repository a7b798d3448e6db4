import type { NodePath } from '@babel/traverse';
import { contains, rangeOf } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import { Variable, copiedRanges, walk } from './code.js';
import type { Code, Note } from './code.js';
import { copyRange, lineStart } from './copy.js';
import type { Edit, Output } from './Output.js';

const commentRanges = ({ file }: Output): Range[] =>
  file.comments.map(({ start, end }) => ({ start: start ?? 0, end: end ?? 0 }));

/** A statement with the comments that stand on the lines just above it. */
export function withLeadingComments(output: Output, path: NodePath): Range {
  const { text } = output.file;
  const range = rangeOf(path);
  for (const { start, end } of commentRanges(output).reverse()) {
    const touches = end <= range.start && /^[ \t]*\r?\n[ \t]*$/.test(text.slice(end, range.start));
    const hasOwnLine = text.slice(lineStart(text, start), start).trim() === '';
    const isForFile = /@(flow|jsx|license|ts-nocheck)|eslint-disable(?!-)/.test(
      text.slice(start, end),
    );
    if (touches && hasOwnLine && !isForFile) range.start = start;
  }
  return range;
}

function noteFor(comment: Range, notes: Note[], ends: number[], text: string): Note | undefined {
  const size = ({ origin }: Note): number => origin.end - origin.start;
  const bySize = [...notes].sort((a, b) => size(a) - size(b));
  const beside = bySize.find(
    ({ origin }) =>
      origin.end <= comment.start && /^[ \t,;]*$/.test(text.slice(origin.end, comment.start)),
  );
  const around = bySize.find(({ origin }) => contains(origin, comment));
  const [next] = notes
    .filter(
      ({ origin }) => origin.start >= comment.end && (!around || contains(around.origin, origin)),
    )
    .filter(({ origin }) => !ends.some((end) => comment.end <= end && end <= origin.start))
    .sort((a, b) => a.origin.start - b.origin.start);
  return beside ?? next ?? around;
}

/**
 * Gives each comment that the edits would lose to the code that it was about, and returns those
 * that are about none. No comment passes one of `ends`, where a link or a statement ended.
 */
export function placeComments(output: Output, edits: Edit[], ends: number[]): Code[] {
  const tree = edits.map((edit) => edit.code);
  const kept = copiedRanges(tree);
  const notes: Note[] = [];
  walk(tree, (node) => {
    if (!(node instanceof Variable) && node.kind === 'note') notes.push(node);
  });

  const others: Code[] = [];
  for (const comment of commentRanges(output)) {
    const holds = (range: Range): boolean => contains(range, comment);
    if (!edits.some(holds) || kept.some(holds)) continue;
    (noteFor(comment, notes, ends, output.file.text)?.comments ?? others).push(
      copyRange(output, comment),
    );
  }
  return others;
}
