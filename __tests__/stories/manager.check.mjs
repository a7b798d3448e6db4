// The static build as a visitor uses it: through Storybook's own interface.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { read } from './support/registry.mjs';
import { buildStorybook } from './support/storybook.mjs';
import { visitManager } from './support/visit.mjs';

const site = await buildStorybook();
const browser = await launchChromium();
after(() => Promise.all([browser.close(), site.close()]));

const visit = (path, act, options) => visitManager(browser, site.url, path, act, options);

test('the site opens on the introduction, whose cards lead to the patterns', () =>
  visit('', async (page, preview) => {
    await preview.getByRole('heading', { name: 'Which form, when' }).waitFor();
    await preview.getByRole('link', { name: /^History/ }).click();
    await preview.getByRole('heading', { name: 'History', level: 1 }).waitFor();
    assert.match(page.url(), /patterns-history--overview/);
  }));

test('the mode starts as the system’s, and the toolbar switches all of it', () =>
  visit(
    '/docs/patterns-theme--overview',
    async (page, preview) => {
      async function shows(mode, background) {
        await preview.locator(`html[data-theme=${mode}]`).waitFor();
        await preview.locator(`.card [aria-pressed=true]:text-is("${mode}")`).nth(2).waitFor();
        await page.waitForFunction(
          (color) => getComputedStyle(document.body).backgroundColor === color,
          background,
        );
      }
      await shows('dark', 'rgb(28, 27, 34)');
      await page.getByRole('button', { name: /Light or dark/ }).click();
      await page.getByRole('option', { name: 'Light' }).click();
      await shows('light', 'rgb(255, 255, 255)');
    },
    { colorScheme: 'dark' },
  ));

test('a page’s controls drive all three forms', () =>
  visit('/docs/patterns-state--overview', async (page, preview) => {
    const allTotal = (total) => preview.getByText(total, { exact: true }).nth(2).waitFor();
    await allTotal('$36');
    await preview.getByLabel(/^price/).fill('20');
    await allTotal('$60');
    await preview.getByLabel(/^initial/).fill('5');
    await allTotal('$100');
    await preview.getByText('Reset controls').click();
    await allTotal('$36');
  }));

test('Copy copies the file that is shown', () =>
  visit(
    '/docs/patterns-toggle--overview',
    async (page, preview) => {
      await preview.getByRole('button', { name: 'Menu.tsx' }).first().click();
      await preview.getByRole('button', { name: 'Copy Menu.tsx' }).click();
      await preview.getByText('Copied', { exact: true }).waitFor();
      const copied = await page.evaluate(() => navigator.clipboard.readText());
      assert.equal(copied, read('stories/patterns/toggle/Menu.tsx'));
    },
    { permissions: ['clipboard-read', 'clipboard-write'] },
  ));
