// Storybook lists only stories and MDX. So each page gets an MDX file that draws its parsed Markdown.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { selectAll } from 'hast-util-select';
import { toText } from 'hast-util-to-text';
import type { PageData, PageRef, Place } from '../../stories/manual/types.ts';
import { recipes } from '../registry.ts';
import { hrefOf, link } from './links.ts';
import { demosOf, headingsOf } from './markdown.ts';
import { dropColons, filePage, landingPage, listedPages } from './pages.ts';
import type { Page } from './pages.ts';
import { placesOf } from './places.ts';
import { storyFiles } from './stories.ts';
import type { StoryFile } from './stories.ts';

const refOf = (page: Page | undefined): PageRef | undefined =>
  page && { title: page.title, href: hrefOf(page) };

/** An attribute that MDX reads as this very text. */
const quoted = (text: string) => `"${text.replace(/["&]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

function mdxOf(page: Page, component: string, stories: StoryFile[]): string {
  const demos = stories.filter(({ title }) => demosOf(page.tree).includes(title));
  // A slash would open a folder in the sidebar.
  const title = [page.section, page.title].flatMap((part) => part?.replaceAll('/', '∕') ?? []);
  const tags = page.unlisted ? " tags={['!dev']}" : '';
  const imports = [
    ['{ Meta }', '@storybook/addon-docs/blocks'],
    [`{ ${component} }`, `../manual/${component}`],
    ['page', `./data/${page.id}.json`],
    ...demos.map(({ file }, at) => [`* as demo${at}`, `../../${file}`]),
  ];
  return `${imports.map(([what, file]) => `import ${what} from ${JSON.stringify(file)};`).join('\n')}

<Meta id="${page.id}" title=${quoted(title.join('/'))}${tags} />

<${component} {...page} stories={[${demos.map((_, at) => `demo${at}`).join(', ')}]} />
`;
}

/** For each title of stories, the page that draws them, at the heading above. */
function homesOf(pages: Page[]): Record<string, PageRef> {
  const homes: Record<string, PageRef> = {};
  for (const page of pages) {
    let anchor: string | undefined;
    for (const { tagName, properties } of selectAll('h2, h3, demo', page.tree)) {
      if (tagName !== 'demo') anchor = String(properties.id);
      else homes[String(properties.title)] ??= { title: page.title, href: hrefOf(page, anchor) };
    }
  }
  return homes;
}

/** Stories that have their own row in the sidebar are found too. */
function storyPlaces(stories: StoryFile[]): Place[] {
  return stories.flatMap(({ title, storyId }) => {
    const [within = '', heading] = title.split('/');
    if (!heading || within === 'Patterns') return [];
    const text = recipes.find(({ name }) => name === heading)?.description ?? '';
    return { storyId, heading, within, text, names: [], exports: [], types: [] };
  });
}

/** The files that show the manual of the checkout at `root`, and the mistakes found in it. */
export function siteOf(root: string) {
  const stories = storyFiles(root);
  const landing = landingPage(root);
  const readme = filePage(root, 'README.md');
  const listed = listedPages(root, landing.tree);
  dropColons(landing.tree);
  const { pages, images, dead } = link(root, [landing, ...listed, readme]);

  const files = new Map<string, string | Buffer>();
  pages.forEach((page, at) => {
    const position = listed.indexOf(page);
    const data: PageData = {
      section: page.section,
      tree: page.tree,
      headings: headingsOf(page.tree),
      ...(position >= 0 && {
        previous: refOf(listed[position - 1]),
        next: refOf(listed[position + 1]),
      }),
    };
    const extra = page === landing && {
      start: [...listed.slice(0, 2), { ...readme, title: 'README' }].map(refOf),
      sample: selectAll('pre', readme.tree).map((pre) => toText(pre))[0],
    };
    files.set(`data/${page.id}.json`, JSON.stringify({ ...data, ...extra }));
    // The sidebar follows the order of the files' names.
    files.set(
      `${String(at).padStart(3, '0')}-${page.id}.mdx`,
      mdxOf(page, page === landing ? 'Landing' : 'Page', stories),
    );
  });

  const places = [...placesOf([...listed, readme]), ...storyPlaces(stories)];
  files.set('public/search.json', JSON.stringify(places));
  files.set('homes.json', JSON.stringify(homesOf(listed)));
  for (const image of images) files.set(`public/${image}`, readFileSync(path.join(root, image)));

  const titles = ['Recipes', ...stories.map(({ title }) => title)];
  const unknown = pages.flatMap(({ file, tree }) =>
    demosOf(tree)
      .filter((title) => !titles.includes(title))
      .map((title) => `${file} asks for the demo "${title}", but no stories have that title.`),
  );
  return { files, mistakes: [...dead, ...unknown] };
}
