import MagicString from 'magic-string';
import { lineStart } from './copy.js';
import type { Edit, Output } from './Output.js';
import { print } from './print.js';

/** The file's text with the edits made. Every other byte stays. */
export function applyEdits({ file: { text }, style }: Output, edits: Edit[]): string {
  const result = new MagicString(text);
  for (const { start, end, code } of edits) {
    const printed = print(code, style, text.slice(lineStart(text, start), start));
    if (start === end) result.appendLeft(start, printed);
    else result.update(start, end, printed);
  }
  return result.toString();
}

export const overlap = (a: Edit, b: Edit): boolean => a.start < b.end && b.start < a.end;
