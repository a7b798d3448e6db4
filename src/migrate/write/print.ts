import type { Style } from '../read/style.js';
import { Variable } from './code.js';
import type { Code, List } from './code.js';

/** A list of fewer characters is not worth a line of its own. */
const SHORT = 12;

/** What has been printed. A line's indentation waits for its first character. */
interface Page {
  text: string;
  margin: string;
  column: number;
  isLineEmpty: boolean;
}

function append(page: Page, text: string): void {
  if (!text) return;
  page.text += page.isLineEmpty ? page.margin + text : text;
  page.column += text.length;
  page.isLineEmpty = false;
}

function write(page: Page, text: string, margin: string, style: Style): void {
  text.split('\n').forEach((line, index) => {
    if (index > 0) {
      page.text += style.lineEnd;
      Object.assign(page, { margin, column: margin.length, isLineEmpty: true });
    }
    // Copied text brings the rest of its indentation, which what it holds must align with.
    const [spaces = ''] = (page.isLineEmpty && /^[ \t]*/.exec(line)) || [];
    page.margin += spaces;
    page.column += spaces.length;
    append(page, line.slice(spaces.length));
  });
}

function onOneLine({ form, open, close, items }: List, style: Style): Code {
  if (form === 'attributes')
    return [items.map((item) => [' ', item]), close === '/>' ? ' ' : '', close];
  const padding = form === 'braces' && items.length > 0 ? style.padding : '';
  return [open, padding, items.map((item, index) => [index ? ', ' : '', item]), padding, close];
}

function onManyLines({ form, open, close, items }: List, style: Style): Code {
  const comma = form === 'attributes' ? '' : ',';
  const lastComma = close === ')' ? style.lastComma : comma;
  const lines = items.map((item, index) => {
    const isRest = Array.isArray(item) && item[0] === '...';
    return ['\n', item, index < items.length - 1 ? comma : isRest ? '' : lastComma];
  });
  return { kind: 'align', body: [open, { kind: 'indent', body: lines }, '\n', close] };
}

function tryOut(tree: Code, page: Page, style: Style): string[] {
  const trial = { ...page, text: '', isLineEmpty: false };
  emit(tree, trial, page.margin, style);
  return trial.text.split(style.lineEnd);
}

/** One argument that spans lines may stay beside its callee, as a function or an object does. */
function fits(list: List, page: Page, style: Style): boolean {
  const [first = '', ...others] = tryOut(onOneLine(list, style), page, style);
  const isShort = page.column + first.length < style.width;
  if (others.length === 0) return isShort || first.length < SHORT;
  if (list.form !== 'arguments' || !(isShort || list.items.length === 1)) return false;
  const opens = /(=> \(|[{[`])( *\/[/*].*)?$/.test(first);
  const closes = /^\s*[)\]}`]/.test(others[others.length - 1] ?? '');
  const tall =
    list.items.length > 1 ? list.items.filter((item) => tryOut(item, page, style).length > 1) : [];
  return opens && closes && tall.length < 2;
}

function emit(tree: Code, page: Page, margin: string, style: Style): void {
  if (typeof tree === 'string') return write(page, tree, margin, style);
  if (typeof tree === 'function') return emit(tree(), page, margin, style);
  if (Array.isArray(tree)) return tree.forEach((part) => emit(part, page, margin, style));
  if (tree instanceof Variable) return emit(tree.standIn ?? tree.name, page, margin, style);
  switch (tree.kind) {
    case 'source':
      return tree.isRaw ? append(page, tree.text) : write(page, tree.text, margin, style);
    case 'unprinted':
      return;
    case 'align':
      return emit(tree.body, page, page.margin, style);
    case 'indent':
      return emit(tree.body, page, margin + style.indent, style);
    case 'note':
      return emit([tree.comments.map((each) => [each, '\n']), tree.body], page, margin, style);
    case 'list': {
      const layout = fits(tree, page, style) ? onOneLine(tree, style) : onManyLines(tree, style);
      return emit(layout, page, margin, style);
    }
  }
}

/** Prints code that goes after `lineStart`, the text before it on its first line. */
export function print(tree: Code, style: Style, lineStart = ''): string {
  const margin = /^[ \t]*/.exec(lineStart)?.[0] ?? '';
  const page = { text: '', margin, column: lineStart.length, isLineEmpty: false };
  emit(tree, page, margin, style);
  // What follows an inserted line keeps its indentation.
  return page.isLineEmpty ? page.text + page.margin : page.text;
}
