// Every story and docs page of the static build, in light and dark.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, describe, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { assertRegistry, read, RECIPES } from './support/registry.mjs';
import { buildStorybook } from './support/storybook.mjs';
import { faultsOf } from './support/visit.mjs';

const PATTERNS = ['State', 'Toggle', 'Fetcher', 'Theme', 'History', 'Auth', 'Style'];
const FORMS = { Hook: 'Hook.tsx', HOC: 'Hoc.tsx', 'Render prop': 'RenderProp.tsx' };

const site = await buildStorybook();
const browser = await launchChromium();
after(() => Promise.all([browser.close(), site.close()]));

const namesUnder = (title) =>
  site.entries.filter((entry) => entry.title === title).map(({ name }) => name);

test('each pattern has a page, and a story for each form', () => {
  for (const pattern of PATTERNS) {
    assert.deepEqual(namesUnder(`Patterns/${pattern}`), ['Overview', ...Object.keys(FORMS)]);
  }
});

test('each recipe has a story', () => {
  for (const name of RECIPES) assert.deepEqual(namesUnder(`Recipes/${name}`), [name]);
});

test('each recipe is served as a shadcn item', () => assertRegistry(site.url));

/** A form's or a recipe's story shows the very file that it runs. */
async function assertSource(page, { name, importPath }) {
  const lines = await page.locator('.source pre > div').allTextContents();
  const shown = `${lines.map((line) => line.trimEnd()).join('\n')}\n`;
  if (name in FORMS) assert.equal(shown, read(path.dirname(importPath), FORMS[name]));
  if (RECIPES.includes(name)) {
    assert.equal(shown, read('recipes', `${name}.tsx`));
    assert.equal(await page.textContent('.command code'), `npx enfold add ${name}`);
  }
}

/** The links of a docs page lead to pages that exist. */
async function assertLinks(page) {
  const known = site.entries.map(({ type, id }) => `./?path=/${type}/${id}`);
  for (const link of await page.locator('main a').all()) {
    const href = await link.getAttribute('href');
    assert.ok(known.includes(href), href);
  }
}

describe('pages', { concurrency: 2 }, () => {
  for (const entry of site.entries) {
    const inspect = entry.type === 'docs' ? assertLinks : (page) => assertSource(page, entry);
    for (const theme of ['light', 'dark']) {
      test(`${entry.id}, ${theme}`, async () => {
        assert.deepEqual(await faultsOf(browser, site.url, entry, theme, inspect), []);
      });
    }
  }
});
