// Which pages there are: the landing page, those that the contents list, and files linked to.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Root } from 'hast';
import { select, selectAll } from 'hast-util-select';
import { toText } from 'hast-util-to-text';
import { sanitize } from 'storybook/internal/csf';
import { demosOf, parse } from './markdown.ts';

export const CONTENTS = 'docs/README.md';

export interface Page {
  /** From the root of the checkout. */
  file: string;
  /** Its id in Storybook, less `--overview`. */
  id: string;
  title: string;
  section?: string;
  /** What the contents say of it. */
  covers?: string;
  /** Kept out of the sidebar. */
  unlisted?: boolean;
  tree: Root;
}

const read = (root: string, file: string) => readFileSync(path.join(root, file), 'utf8');

/** The file that a link in `from` names, from the root of the checkout. */
export const fileOf = (from: string, href: string): string =>
  path.posix.join(path.posix.dirname(from), decodeURI(href.replace(/\/?(#.*)?$/, '')));

/** A pattern's page shares its id with its stories. Any other is named after its file. */
function idOf(file: string, tree: Root): string {
  const demos = demosOf(tree);
  if (demos.includes('Recipes')) return 'recipes-overview';
  const pattern = demos.find((title) => title.startsWith('Patterns/'));
  return sanitize(pattern ?? path.basename(file, '.md'));
}

export const landingPage = (root: string): Page => ({
  file: CONTENTS,
  id: 'introduction',
  title: 'Introduction',
  tree: parse(read(root, CONTENTS)),
});

/** The pages that the contents list, in their order. */
export function listedPages(root: string, contents: Root): Page[] {
  const pages: Page[] = [];
  let section: string | undefined;
  for (const node of selectAll('h2, li', contents)) {
    if (node.tagName === 'h2') section = toText(node);
    const link = node.tagName === 'li' && select('a[href$=".md"]', node);
    if (!link) continue;

    const file = fileOf(CONTENTS, String(link.properties.href));
    // It is reported with the other dead links.
    if (!existsSync(path.join(root, file))) continue;
    const tree = parse(read(root, file));
    const title = toText(link);
    const covers = toText(node).slice(title.length).replace(/^:\s*/, '');
    pages.push({ file, id: idOf(file, tree), title, section, covers, tree });
  }
  return pages;
}

/** The landing page draws each `[Title](page.md): what it covers` as a card, which needs no colon. */
export function dropColons(contents: Root): void {
  for (const { children } of selectAll('li', contents)) {
    const [, rest] = children;
    if (rest?.type === 'text') rest.value = rest.value.replace(/^:/, '');
  }
}

function markdownOf(root: string, file: string): string {
  const heading = `# \`${file}\`\n\n`;
  if (statSync(path.join(root, file)).isDirectory()) {
    const names = readdirSync(path.join(root, file)).sort();
    return heading + names.map((name) => `- \`${name}\``).join('\n');
  }
  const text = read(root, file);
  if (file.endsWith('.md')) return text;
  const fence = '~'.repeat(40);
  return `${heading}${fence}${path.extname(file).slice(1)}\n${text.trimEnd()}\n${fence}`;
}

/** Shows any other file or folder of the checkout, since a static site has no repository behind it. */
export const filePage = (root: string, file: string): Page => ({
  file,
  id: sanitize(`file ${file}`),
  title: file,
  unlisted: true,
  tree: parse(markdownOf(root, file)),
});
