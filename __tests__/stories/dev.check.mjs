// `storybook dev`, in a copy of the checkout that these checks may edit.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { after, afterEach, describe, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { checkout, copyOfCheckout, writeFiles } from '../support/project.mjs';
import { assertRegistry, read } from './support/registry.mjs';
import { startStorybook } from './support/storybook.mjs';
import { openManager } from './support/tab.mjs';
import { startTour } from './support/tour.mjs';

const fixture = (name) => read('__tests__/stories/fixtures', name);
const contents = `${read('docs/README.md')}\n## Samples\n\n- [Page](faulty.md): a page with a fault\n`;

const copy = copyOfCheckout();
symlinkSync(path.join(checkout, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
writeFiles(copy, {
  'stories/faults/Faults.stories.tsx': fixture('Faults.stories.jsx'),
  'docs/README.md': contents,
  'docs/faulty.md': '# Faulty\n\n<button></button>\n',
});

const site = await startStorybook(copy);
const browser = await launchChromium();
after(() => Promise.all([browser.close(), site.close()]));
const manager = await openManager(browser, site.url);
const { page, preview } = manager;

describe('storybook dev', () => {
  afterEach(manager.assertNoFaults);
  after(manager.close);

  test('renders a story, and plays it on request', async () => {
    await manager.show('/story/patterns-state--hook');
    await preview.getByText('3 seats').waitFor();
    await preview.getByRole('button', { name: 'Play' }).click();
    await preview.getByText('4 seats').waitFor();
    await preview.getByRole('button', { name: 'Play', exact: true }).waitFor();
  });

  test('serves the shadcn items', () => assertRegistry(site.url));

  test('shows a page as soon as the contents list it', async () => {
    writeFiles(copy, {
      'docs/sample.md': fixture('sample.md'),
      'docs/README.md': `${contents}- [A "sample" & more](sample.md): one of each thing\n`,
    });
    await page.locator('#storybook-explorer-tree').getByText('A "sample" & more').click();
    await preview.getByText('such as a zeppelin, {braces} and 1 < 2.').waitFor();
  });

  test('draws its table, code and image, and hides its comment', async () => {
    assert.deepEqual(await preview.locator('main td').allTextContents(), ['value', "'a' | 'b'"]);
    assert.equal(await preview.locator('.sample .keyword').textContent(), 'const');
    assert.equal(
      await preview.locator('.sample .string').textContent(),
      "'<!-- text, in code -->'",
    );
    await preview.getByAltText('The chart').evaluate((image) => image.decode());
    assert.doesNotMatch(await preview.locator('main').innerHTML(), /A comment to hide/);
  });

  test('follows its links', async () => {
    for (const [name, arrive] of Object.entries({
      'a heading here': () => manager.arrival('sample--overview#the-table-twice-1$'),
      'a heading elsewhere': () => manager.arrival('patterns-toggle--overview#usetoggle$'),
      'a recipe': () => preview.getByText('npx enfold add socket').first().waitFor(),
      'a file': () => preview.getByText("'./core/forms/compose.js'").waitFor(),
      'a folder': () => preview.locator('li:text-is("fold"), li > :text-is("fold")').waitFor(),
    })) {
      await manager.show('/docs/sample--overview');
      await preview.getByRole('link', { name, exact: true }).click();
      await arrive();
    }
  });

  test('shows an edit, and finds it', async () => {
    await manager.show('/docs/sample--overview');
    writeFiles(copy, { 'docs/sample.md': fixture('sample.md').replace('zeppelin', 'gondola') });
    await preview.getByText('such as a gondola').waitFor();
    await page.locator('#storybook-explorer-searchfield').fill('gondola');
    await page.getByRole('option', { name: /A "sample" page/ }).waitFor();
  });
});

// Shows that the check of every story and page, in built/pages.mjs, can fail.
describe('faulty stories', () => {
  const tour = startTour(browser, site.url);
  const check = (id) => tour.faultsOf(site.entries.find((entry) => entry.id === id));

  test('a sound story passes', async () => assert.deepEqual(await check('faults--sound'), []));

  for (const [id, fault] of Object.entries({
    'faults--assertion-fails': /^exception: playFunctionThrewException/m,
    'faults--console-error': /^console: Logged/m,
    'faults--react-warning': /^console: .*unique "key"/m,
    'faults--unnamed-button': /^violation in \w+: button-name/m,
    'faults--dark-only-violation': /^violation in dark: color-contrast(?![^]*in light)/,
    'faults--light-only-violation': /^violation in light: color-contrast(?![^]*in dark)/,
    'faults--no-assertion': /^no assertion/m,
    'faults--foreign-request': /^request: http:\/\/localhost/m,
    'faults--too-wide': /^overflow/m,
    'faults--takes-focus': /^unasked: focusin/m,
    'faults--plays-unasked': /^unasked: .*expect/m,
    'faults--no-play': /^no play function/m,
    'faulty--overview': /^violation in \w+: button-name/m,
    'faults--late-exception': /^exception: .*Thrown in a timer/m,
    'faults--render-throws': /^exception: .*Thrown in render/m,
  })) {
    test(`${id} fails`, async () => assert.match((await check(id)).join('\n'), fault));
  }
});
