// Every story and page of the static build, in light and dark.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, describe, test } from 'node:test';
import { assertRegistry, read, RECIPES } from '../support/registry.mjs';
import { startTour } from '../support/tour.mjs';
import { browser, site } from './site.mjs';

const PATTERNS = ['State', 'Toggle', 'Fetcher', 'Theme', 'History', 'Auth', 'Style'];
const FORMS = { Hook: 'Hook.tsx', HOC: 'Hoc.tsx', 'Render prop': 'RenderProp.tsx' };

/** The manual's contents, read here without the code under test: a title in Storybook to its file. */
const LISTED = new Map(
  read('docs/README.md')
    .split(/^## /m)
    .slice(1)
    .flatMap((section) =>
      [...section.matchAll(/^- \[(.+?)\]\((.+?)\)/gm)].map(([, title, file]) => [
        `${section.split('\n')[0]}/${title}`,
        file,
      ]),
    ),
);

const entriesOf = (title) => site.entries.filter((entry) => entry.title === title);
const namesUnder = (title) => entriesOf(title).map(({ name }) => name);

test('the sidebar has the pages of the contents, in their order', () => {
  const shown = site.entries.filter(({ type, tags }) => type === 'docs' && tags.includes('dev'));
  assert.deepEqual(
    shown.map(({ title }) => title),
    ['Introduction', ...LISTED.keys()],
  );
});

test('each pattern has a page, and a story for each form', () => {
  for (const pattern of PATTERNS) {
    assert.deepEqual(namesUnder(`Patterns/${pattern}`), ['Overview', ...Object.keys(FORMS)]);
  }
});

test('a story that is not in the sidebar is drawn on a page', () => {
  const manual = [...LISTED.values()].map((file) => read('docs', file)).join('');
  for (const { type, tags, title } of site.entries) {
    const isHidden = type === 'story' && !tags.includes('dev');
    if (isHidden) assert.ok(manual.includes(`<!-- demo: ${title} -->`), title);
  }
});

test('each recipe has a story', () => {
  for (const name of RECIPES) assert.deepEqual(namesUnder(`Recipes/${name}`), [name]);
});

test('each recipe is served as a shadcn item', () => assertRegistry(site.url));

test('the addresses of version 0.1.0 still lead somewhere', () => {
  const released = [
    'introduction--overview',
    'folding--folding',
    'recipes-overview--overview',
    ...RECIPES.map((name) => `recipes-${name}--recipe`),
    ...PATTERNS.flatMap((name) =>
      ['overview', 'hook', 'hoc', 'render-prop'].map(
        (end) => `patterns-${name.toLowerCase()}--${end}`,
      ),
    ),
  ];
  const ids = site.entries.map(({ id }) => id);
  assert.deepEqual(
    released.filter((id) => !ids.includes(id)),
    [],
  );
});

async function sourceIn(element) {
  const lines = await element.locator('.source pre > div').allTextContents();
  return `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
}

/** A form's or a recipe's story shows the very file that it runs. */
async function assertSource(page, { name, importPath }) {
  const shown = await sourceIn(page);
  if (name in FORMS) assert.equal(shown, read(path.dirname(importPath), FORMS[name]));
  if (RECIPES.includes(name)) {
    assert.equal(shown, read('recipes', `${name}.tsx`));
    assert.equal(await page.textContent('.command code'), `npx enfold add ${name}`);
  }
}

/** A page has its Markdown's title, and each demo that it asks for, in each form. */
async function assertManual(page, file) {
  const markdown = read('docs', file);
  assert.equal(await page.textContent('main h1'), /^# (.*)/.exec(markdown)[1].replaceAll('`', ''));

  const titles = [...markdown.matchAll(/^<!-- demo: (.+) -->$/gm)].map(([, title]) => title);
  assert.equal(await page.locator('.demo').count(), titles.length);
  for (const [at, title] of titles.entries()) {
    const demo = page.locator('.demo').nth(at);
    for (const { name, importPath } of entriesOf(title).filter(({ name }) => name in FORMS)) {
      await demo.locator('.demo-bar').getByText(name, { exact: true }).click();
      await demo.locator('.source-files').getByText(FORMS[name]).waitFor();
      assert.equal(await sourceIn(demo), read(path.dirname(importPath), FORMS[name]));
    }
  }
}

/** For each address that was visited, the ids in it and where its links lead. */
const visited = new Map();

async function inspect(page, entry) {
  const { ids, hrefs, brokenImages } = await page.evaluate(async () => {
    const main = [...document.querySelectorAll('main')].find((each) => each.checkVisibility());
    const all = (selector) => [...main.querySelectorAll(selector)];
    const failures = all('img').map((image) =>
      image.decode().then(
        () => [],
        () => image.src,
      ),
    );
    return {
      ids: all('[id]').map(({ id }) => id),
      hrefs: all('a:not(.stage *)').map((link) => link.getAttribute('href')),
      brokenImages: (await Promise.all(failures)).flat(),
    };
  });
  visited.set(`./?path=/${entry.type}/${entry.id}`, { ids, hrefs });
  assert.deepEqual(brokenImages, []);

  if (entry.type === 'story') await assertSource(page, entry);
  else if (LISTED.has(entry.title)) await assertManual(page, LISTED.get(entry.title));
}

// A play function mostly waits, so two tabs take about half as long as one.
describe('in light and dark', { concurrency: 2 }, () => {
  const middle = Math.ceil(site.entries.length / 2);
  for (const entries of [site.entries.slice(0, middle), site.entries.slice(middle)]) {
    describe(`from ${entries[0].id}`, { concurrency: 1 }, () => {
      const tour = startTour(browser, site.url);
      after(tour.close);
      for (const entry of entries) {
        test(entry.id, async () => {
          assert.deepEqual(await tour.faultsOf(entry, (page) => inspect(page, entry)), []);
        });
      }
    });
  }
});

test('each link leads to a page, and to a heading in it', () => {
  assert.equal(visited.size, site.entries.length);
  const dead = [...visited].flatMap(([from, { hrefs }]) =>
    hrefs
      .filter((href) => !/^(https?:|\.\/(r|manual)\/)/.test(href))
      .filter((href) => {
        const [address, anchor] = href.split('#');
        const target = visited.get(address.includes('iframe.html') ? from : address);
        return !target || (anchor && !target.ids.includes(decodeURIComponent(anchor)));
      })
      .map((href) => `${from} links to ${href}`),
  );
  assert.deepEqual(dead, []);
});
