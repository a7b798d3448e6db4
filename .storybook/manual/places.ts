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
  selectAll('code', node).flatMap((code) => /[\w$.]+/.exec(toText(code)) ?? []);

/** A heading with all that stands under it. Samples go last, so that an excerpt is prose if it can be. */
function partsOf(tree: Root) {
  const parts: { heading: Element; prose: string[]; samples: string[] }[] = [];
  for (const node of blocksOf(tree)) {
    if (isHeading(node)) parts.push({ heading: node, prose: [], samples: [] });
    else parts.at(-1)?.[node.tagName === 'pre' ? 'samples' : 'prose'].push(toText(node));
  }
  return parts;
}

/** For pages whose links are resolved. */
export function placesOf(pages: Page[]): Place[] {
  const entries = selectAll('a', pages.find((page) => page.file === ALL_EXPORTS)?.tree);
  const exportsAt = (href: string) =>
    entries.filter((entry) => entry.properties.href === href).flatMap(namesIn);

  return pages.flatMap((page) =>
    partsOf(page.tree).map(({ heading, prose, samples }) => {
      const isTop = heading.tagName === 'h1';
      const anchor = String(heading.properties.id);
      const lead = isTop && page.covers ? [`${page.covers}.`] : [];
      return {
        storyId: storyIdOf(page),
        anchor,
        heading: toText(heading),
        within: isTop ? (page.section ?? 'Manual') : page.title,
        covers: isTop ? page.covers : undefined,
        text: [...lead, ...prose, ...samples].join(' ').replace(/\s+/g, ' '),
        names: namesIn(heading),
        exports: exportsAt(hrefOf(page, anchor)),
      };
    }),
  );
}
