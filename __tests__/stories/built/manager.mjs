// The static build as a visitor uses it: through Storybook's own interface.
import assert from 'node:assert/strict';
import { afterEach, describe, test } from 'node:test';
import { read } from '../support/registry.mjs';
import { manager } from './site.mjs';

const { page, preview, show, arrival } = manager;

const title = (name) => preview.getByRole('heading', { name, level: 1, exact: true }).waitFor();
const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

const demo = preview.locator('.demo').first();
const FORMS = { Hook: 'Hook.tsx', HOC: 'Hoc.tsx', 'Render prop': 'RenderProp.tsx' };

async function inEachForm(check) {
  for (const [name, file] of Object.entries(FORMS)) {
    await demo.locator('.demo-bar').getByText(name, { exact: true }).click();
    await demo.locator('.source-files').getByText(file).waitFor();
    await check();
  }
}

async function switchTo(mode) {
  await page.getByRole('button', { name: /Light or dark/ }).click();
  await page.getByRole('option', { name: mode }).click();
  await preview.locator(`html[data-theme=${mode.toLowerCase()}]`).waitFor();
}

describe('the interface', () => {
  afterEach(manager.assertNoFaults);

  test('the site opens on the introduction, which leads to the start and to the patterns', async () => {
    for (const [selector, name, id] of [
      ['.hero .button', 'Getting started', 'getting-started'],
      ['.hero .button', 'Install', 'install'],
      ['.contents a', 'History', 'patterns-history'],
    ]) {
      await preview.locator(`${selector}:text-is("${name}")`).click();
      await title(name);
      assert.match(page.url(), RegExp(`/docs/${id}--overview`));
      await page.goBack();
    }
  });

  test('the mode starts as the system’s, and the toolbar switches all of it', async () => {
    async function shows(mode, background) {
      await preview.locator(`html[data-theme=${mode}]`).waitFor();
      await inEachForm(() =>
        demo.locator(`.card [aria-pressed=true]:text-is("${mode}")`).waitFor(),
      );
      await page.waitForFunction(
        (color) => getComputedStyle(document.body).backgroundColor === color,
        background,
      );
    }
    await show('/docs/patterns-theme--overview');
    await shows('dark', 'rgb(28, 27, 34)');
    await switchTo('Light');
    await shows('light', 'rgb(255, 255, 255)');
  });

  test('a page’s controls drive all three forms', async () => {
    const allTotal = (total) => inEachForm(() => demo.getByText(total, { exact: true }).waitFor());
    await show('/docs/patterns-state--overview');
    await allTotal('$36');
    await demo.getByLabel(/^price/).fill('20');
    await allTotal('$60');
    await demo.getByLabel(/^initial/).fill('5');
    await allTotal('$100');
    await demo.getByText('Reset controls').click();
    await allTotal('$36');
  });

  test('Copy copies the file that is shown', async () => {
    await show('/docs/patterns-toggle--overview');
    await demo.getByRole('button', { name: 'Menu.tsx' }).click();
    await demo.getByRole('button', { name: 'Copy Menu.tsx' }).click();
    await demo.getByText('Copied', { exact: true }).waitFor();
    assert.equal(await clipboard(), read('stories/patterns/toggle/Menu.tsx'));
  });

  test('Copy copies a sample', async () => {
    const sample = preview.locator('.sample').first();
    await sample.getByRole('button').click();
    await sample.getByText('Copied', { exact: true }).waitFor();
    assert.equal(await clipboard(), /^```\w+\n(.*?)^```/ms.exec(read('docs/toggle.md'))[1]);
  });

  test('“On this page” jumps to a heading, Back returns, and the address can be shared', async () => {
    const jump = async (name) => {
      await preview.locator(`.on-this-page a:text-is("${name}")`).click();
      await arrival(`#${name.toLowerCase()}$`);
      await preview.locator(`.on-this-page [aria-current]:text-is("${name}")`).waitFor();
    };
    await show('/docs/patterns-fetcher--overview');
    await jump('withFetcher');
    await jump('useFetcher');
    await page.goBack();
    await arrival('#withfetcher$');

    await manager.reload();
    await manager.frame().waitForFunction('record.finished >= 3');
    await arrival('#withfetcher$');
  });

  test('switching the mode keeps the reader’s place, the demo’s state and the anchor', async () => {
    await show('/docs/patterns-state--overview');
    await demo.locator('.demo-bar').getByText('HOC').click();
    await preview.locator('.on-this-page a:text-is("Limits")').click();
    await arrival('#limits$');
    for (const mode of ['Dark', 'Light']) {
      await switchTo(mode);
      await arrival(`${mode === 'Light' ? 'theme:light.*' : ''}#limits$`);
      await demo.locator('.source-files').getByText('Hoc.tsx').waitFor();
    }
  });

  test('a story has a panel only if it has controls', async () => {
    const panel = page.locator('#storybook-panel-root');
    for (const [id, control] of [
      ['recipes-with-query--recipe'],
      ['recipes-socket--recipe', 'retryDelay'],
      ['tasks-a-controlled-form--hook'],
      ['patterns-state--hook', 'price'],
      ['migrate--migrate'],
    ]) {
      await show(`/story/${id}`);
      if (control) await panel.getByText(control, { exact: true }).first().waitFor();
      else await panel.waitFor({ state: 'hidden' });
    }
  });

  test('a story leaves the focus where it is, and plays once for each press of Play', async () => {
    const total = preview.getByLabel('Total').first();
    await page.locator('.sidebar-header a[href="./"]').focus();
    await show('/story/folding--folding');
    assert.equal(await total.textContent(), '$8');
    assert.equal(await page.evaluate('document.activeElement.localName'), 'a');

    await manager.frame().evaluate('newRecord()');
    await preview.getByRole('button', { name: 'Play' }).click();
    await manager.frame().waitForFunction('record.finished > 0');
    assert.equal(await total.textContent(), '$16');

    await show('/docs/folding--overview');
    await show('/story/folding--folding');
    assert.equal(await total.textContent(), '$8');
  });
});
