import type { Element, Root } from 'hast';
import { selectAll } from 'hast-util-select';
import { toText } from 'hast-util-to-text';
import rehypeRaw from 'rehype-raw';
import rehypeSlug from 'rehype-slug';
import remarkGfm from 'remark-gfm';
import remarkParse from 'remark-parse';
import remarkRehype from 'remark-rehype';
import { unified } from 'unified';
import { visit } from 'unist-util-visit';
import type { Heading } from '../../stories/manual/types.ts';

const processor = unified()
  .use(remarkParse)
  .use(remarkGfm)
  .use(remarkRehype, { allowDangerousHtml: true })
  .use(rehypeRaw)
  .use(rehypeSlug);

const demo = (title: string): Element => ({
  type: 'element',
  tagName: 'demo',
  properties: { title },
  children: [],
});

/** On a phone a row is a block, in which each cell names its column. */
function labelCells(table: Element): void {
  const labels = selectAll('th', table).map((cell) => toText(cell));
  for (const row of selectAll('tbody tr', table)) {
    selectAll('td', row).forEach((cell, at) => (cell.properties.dataLabel = labels[at]));
  }
}

/** Markdown as GitHub reads it. A demo's marker becomes a `<demo>`, and other comments go. */
export function parse(markdown: string): Root {
  const tree = processor.runSync(processor.parse(markdown));
  visit(tree, (node, index = 0, parent) => {
    delete node.position;
    if (node.type !== 'comment' || !parent) return;
    const title = /^\s*demo:(.+)$/s.exec(node.value)?.[1]?.trim();
    parent.children[index] = title ? demo(title) : { type: 'text', value: '' };
  });
  selectAll('table', tree).forEach(labelCells);
  return tree;
}

export const isHeading = ({ tagName }: Element): boolean => /^h[1-6]$/.test(tagName);

/** The headings, paragraphs, tables and so on that a page is made of. */
export const blocksOf = (tree: Root): Element[] =>
  tree.children.filter((node) => node.type === 'element');

export const headingsOf = (tree: Root): Heading[] =>
  blocksOf(tree)
    .filter(isHeading)
    .map((heading) => ({
      id: String(heading.properties.id),
      text: toText(heading),
      depth: Number(heading.tagName[1]),
    }));

export const demosOf = (tree: Root): string[] =>
  selectAll('demo', tree).map(({ properties }) => String(properties.title));
