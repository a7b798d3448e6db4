import { existsSync } from 'node:fs';
import path from 'node:path';
import { selectAll } from 'hast-util-select';
import { fileOf, filePage } from './pages.ts';
import type { Page } from './pages.ts';

export const storyIdOf = (page: Page): string => `${page.id}--overview`;

export const hrefOf = (page: Page, anchor?: string): string =>
  `./?path=/docs/${storyIdOf(page)}${anchor ? `#${anchor}` : ''}`;

const isAbsolute = (href: string) => /^([a-z][a-z\d+.-]*:|\/)/i.test(href);
const isImage = (file: string) => /\.(png|jpe?g|gif|svg|webp)$/i.test(file);

/**
 * Points the links and images of `listed` at their places in Storybook. Returns those pages and one
 * for each other file that they lead to, the images to serve, and the links that lead nowhere.
 */
export function link(root: string, listed: Page[]) {
  const pages = new Map(listed.map((page) => [page.file, page]));
  const images = new Set<string>();
  const dead: string[] = [];

  function resolve(from: Page, href: string): string {
    if (isAbsolute(href) || href.startsWith('#')) return href;
    const file = fileOf(from.file, href);
    if (file.startsWith('..') || !existsSync(path.join(root, file))) {
      dead.push(`${from.file} links to ${href}, which is not in the checkout.`);
      return href;
    }

    const recipe = /^recipes\/(.+)\.tsx$/.exec(file)?.[1];
    if (recipe) return `./?path=/story/recipes-${recipe}--recipe`;
    if (isImage(file)) {
      images.add(file);
      return `./manual/${file}`;
    }
    const page = pages.get(file) ?? filePage(root, file);
    pages.set(file, page);
    const anchor = file.endsWith('.md') ? href.split('#')[1] : undefined;
    return page === from && anchor ? `#${anchor}` : hrefOf(page, anchor);
  }

  // The loop also reaches the pages that it adds.
  for (const page of pages.values()) {
    for (const { tagName, properties } of selectAll('a[href], img[src]', page.tree)) {
      const name = tagName === 'a' ? 'href' : 'src';
      properties[name] = resolve(page, String(properties[name]));
    }
  }
  return { pages: [...pages.values()], images: [...images], dead };
}
