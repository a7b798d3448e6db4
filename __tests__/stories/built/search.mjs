// The search, from Storybook's own box.
import assert from 'node:assert/strict';
import { afterEach, describe, test } from 'node:test';
import { parse } from '@babel/parser';
import { read } from '../support/registry.mjs';
import { DESKTOP, PHONE } from '../support/tab.mjs';
import { manager } from './site.mjs';

const { page, preview, arrival } = manager;

function exportsOf(file) {
  const { body } = parse(read(file), { sourceType: 'module', plugins: ['typescript'] }).program;
  assert.ok(
    !body.some(({ type }) => type === 'ExportAllDeclaration'),
    `${file} hides names in a *`,
  );
  return body
    .filter(({ type }) => type === 'ExportNamedDeclaration')
    .flatMap(({ specifiers, declaration, exportKind }) => {
      const ids = declaration
        ? (declaration.declarations ?? [declaration]).map(({ id }) => id)
        : specifiers.map(({ exported }) => exported);
      return ids.map(({ name }) => ({ name, isType: exportKind === 'type' }));
    });
}

const EXPORTS = ['src/index.ts', 'src/bridges/emotion.ts', 'src/bridges/mui.ts'].flatMap(exportsOf);

const box = page.locator('#storybook-explorer-searchfield');
const results = page.locator('#manual-results [role=option]');
const resultsFor = (text) => page.locator(`.manual-search[data-query="${text}"]`).waitFor();

async function search(text) {
  await box.fill(text);
  await resultsFor(text);
}

/** Opens the first result for `text`, and returns the heading that the visitor then sees. */
async function openFirst(text) {
  await search(text);
  // With no anchor in the address, the last result cannot pass for this one.
  await page.evaluate(() => history.replaceState(history.state, '', location.search));
  await box.press('Enter');
  return arrival('#.');
}

/** Runs in the page. A value is named in its heading, and a type may be described under it. */
function isEntryOf(heading, { name, isType }) {
  const blocks = [heading];
  if (isType) {
    let block = heading.parentElement;
    while ((block = block.nextElementSibling)?.matches(':not(.anchored)')) blocks.push(block);
  }
  const codes = blocks.flatMap((block) => [...block.querySelectorAll('code')]);
  return codes.some((code) => /\w+/.exec(code.textContent)?.[0] === name);
}

describe('the search', () => {
  afterEach(manager.assertNoFaults);

  test('the shortcut opens it, the arrows choose, and Escape brings the sidebar back', async () => {
    await manager.show('/docs/install--overview');
    await preview.locator('main h1').click();
    await page.keyboard.press('Control+k');
    await page.locator('#storybook-explorer-searchfield:focus').waitFor();
    await page.keyboard.type('undo');
    await resultsFor('undo');
    assert.equal(await page.locator('.search-result-item:visible').count(), 0);

    for (const key of ['ArrowDown', 'ArrowDown', 'ArrowUp', 'Enter']) await box.press(key);
    const second = results.nth(1);
    assert.equal(await box.getAttribute('aria-activedescendant'), await second.getAttribute('id'));
    const heading = await arrival('#.');
    assert.equal(await heading.textContent(), await second.locator('strong').textContent());

    await box.press('Escape');
    await page.locator('#storybook-explorer-tree').getByText('Getting started').waitFor();
  });

  test('every export’s first result is its entry', async (t) => {
    assert.ok(EXPORTS.length > 150);
    // Storybook is slow to navigate, so each heading is gone to once, and a page's headings in a row.
    const byAddress = new Map();
    for (const each of EXPORTS) {
      await search(each.name);
      const address = await page.evaluate('document.querySelector(".manual-search a")?.href');
      assert.ok(address, `${each.name} is not found`);
      byAddress.set(address, [...(byAddress.get(address) ?? []), each]);
    }

    const missed = [];
    for (const address of [...byAddress.keys()].sort()) {
      const sentHere = byAddress.get(address);
      const heading = await openFirst(sentHere[0].name);
      assert.equal(page.url().replace(/&[^#]*/, ''), address);
      for (const each of sentHere) {
        if (!(await heading.evaluate(isEntryOf, each)))
          missed.push(`${each.name} leads to ${address}`);
      }
    }
    assert.deepEqual(missed, []);
    t.diagnostic(`${EXPORTS.length} exports`);
  });

  for (const [text, id, heading] of [
    ['undo', 'patterns-history', /^History$/],
    ['dark mode', 'patterns-theme', /theme|mode/i],
    ['polling', 'patterns-fetcher', /poll/i],
    ['debounce', 'patterns-fetcher', /search|debounce/i],
    ['usefetcher', 'patterns-fetcher', /^useFetcher$/],
    ['useFetchr', 'patterns-fetcher', /^useFetcher$/],
    ['how to install', 'install', /install/i],
  ]) {
    test(`“${text}” leads to ${id}`, async () => {
      assert.match(await (await openFirst(text)).textContent(), heading);
      assert.match(page.url(), RegExp(`/docs/${id}--overview`));
    });
  }

  test('a recipe is found, and a click opens it', async () => {
    await search('error boundary');
    await results.filter({ has: page.locator('strong', { hasText: 'error-boundary' }) }).click();
    await preview.getByRole('heading', { name: 'error-boundary', level: 1 }).waitFor();
  });

  test('it lists few results for a common word, and says when there is none', async () => {
    await search('props');
    assert.equal(await results.count(), 12);
    for (const text of ['xylophone', '(*+[', '<img src=x>zzzz']) {
      await search(text);
      assert.equal(await page.locator('.manual-search img').count(), 0);
    }
    await search('xylophone');
    await box.press('Enter');
    assert.equal(await page.textContent('.manual-search'), 'The manual has no “xylophone”.');
  });

  test('on a phone, a result closes the menu, and “On this page” unfolds', async (t) => {
    t.after(() => page.setViewportSize(DESKTOP));
    await page.setViewportSize(PHONE);
    await page.getByRole('button', { name: /navigation menu/i }).click();
    await search('withFetcher');
    await results.first().click();
    await box.waitFor({ state: 'hidden' });
    await arrival('#withfetcher$');

    await preview.getByRole('button', { name: 'On this page' }).click();
    await preview.locator('.on-this-page a:text-is("useFetcher")').click();
    await arrival('#usefetcher$');
    await preview.locator('.on-this-page ul').waitFor({ state: 'hidden' });
  });
});
