// Cuts the pages into the places that the search finds.
import type { Element, Root } from 'hast';
import { selectAll } from 'hast-util-select';
import { toText } from 'hast-util-to-text';
import type { Place } from '../../stories/manual/types.ts';
import { hrefOf, storyIdOf } from './links.ts';
import { blocksOf, isHeading } from './markdown.ts';
import type { Page } from './pages.ts';

const ALL_EXPORTS = 'docs/exports.md';

/** The names in backticks: `Toggle` of `<Toggle>`, and `Styles` of `Styles<P>`. */
const namesIn = (node: Element): string[] =>
  selectAll('code:not([class])', node).flatMap((code) => /[\w$.]+/.exec(toText(code)) ?? []);

/** Each heading, with the blocks that stand under it. */
function partsOf(tree: Root) {
  const parts: { heading: Element; blocks: Element[] }[] = [];
  for (const block of blocksOf(tree)) {
    if (isHeading(block)) parts.push({ heading: block, blocks: [] });
    else parts.at(-1)?.blocks.push(block);
  }
  return parts;
}

/** Samples go last, so that an excerpt is prose if it can be. */
function textOf(blocks: Element[]): string {
  const rank = ({ tagName }: Element) => Number(tagName === 'pre');
  const texts = blocks.toSorted((a, b) => rank(a) - rank(b)).map((block) => toText(block));
  return texts.join(' ').replace(/\s+/g, ' ');
}

/** For pages whose links are resolved. */
export function placesOf(pages: Page[]): Place[] {
  const entries = selectAll('a', pages.find((page) => page.file === ALL_EXPORTS)?.tree);
  const exportsAt = (href: string) =>
    entries.filter((entry) => entry.properties.href === href).flatMap(namesIn);

  return pages.flatMap((page) =>
    partsOf(page.tree).map(({ heading, blocks }) => {
      const isTop = heading.tagName === 'h1';
      const anchor = String(heading.properties.id);
      return {
        storyId: storyIdOf(page),
        anchor,
        heading: toText(heading),
        within: isTop ? (page.section ?? 'Manual') : page.title,
        covers: isTop ? page.covers : undefined,
        text: textOf(blocks),
        names: namesIn(heading),
        exports: exportsAt(hrefOf(page, anchor)),
        types: /\btypes\b/i.test(toText(heading)) ? blocks.flatMap(namesIn) : [],
      };
    }),
  );
}
