// The manual is complete, and its links work. __tests__/samples checks its code.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import * as enfold from 'enfold';
import * as emotion from 'enfold/emotion';
import * as mui from 'enfold/mui';
import { deadLinksOf, pagesOf } from './samples/manual.js';

const read = (file) => readFileSync(path.join(__dirname, '..', file), 'utf8');
const pages = pagesOf();
const manual = pages.map(read).join('\n');
const values = Object.keys({ ...enfold, ...emotion, ...mui });

test('every exported value has an entry', () => {
  const headings = manual.match(/^#+ .*/gm).join();
  expect(values.filter((name) => !headings.includes(`\`${name}\``))).toEqual([]);
});

test('"All exports" links every exported value to its entry, or holds the entry', () => {
  const page = read('docs/exports.md');
  const isListed = (name) =>
    new RegExp(`\\[\`${name}\`\\]\\([\\w-]+\\.md#[\\w-]*${name.toLowerCase()}[\\w-]*\\)`).test(
      page,
    ) || page.includes(`# \`${name}\``);
  expect(values.filter((name) => !isListed(name))).toEqual([]);
});

test('every exported type is named', () => {
  const lists = [...read('src/index.ts').matchAll(/export type \{([^}]+)\}/g)];
  const names = lists.flatMap(([, list]) => list.match(/\w+/g));
  expect(names).toContain('Enhancer');
  expect(names.filter((name) => !new RegExp(`\`${name}[\`<]`).test(manual))).toEqual([]);
});

test('the contents list every page once', () => {
  const listed = [...read('docs/README.md').matchAll(/^- \[.+?\]\((.+?)\): /gm)];
  expect(listed.map(([, file]) => `docs/${file}`).sort()).toEqual(
    pages.filter((page) => !page.endsWith('README.md')).sort(),
  );
});

test.each(pages)('the links in %s lead to files and headings', (page) => {
  expect(deadLinksOf(page)).toEqual([]);
});
