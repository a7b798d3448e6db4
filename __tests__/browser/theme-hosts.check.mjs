// The provider where a page is not ordinary: shadow roots, iframes, a strict CSP, hidden trees.
import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, openPage, serve } from '../support/page.mjs';
import { checkout } from '../support/project.mjs';

const browser = await launchChromium();
after(() => browser.close());

const [RED, LIME] = ['rgb(255, 0, 0)', 'rgb(0, 255, 0)'];
const TRUSTED_TYPES = {
  'content-security-policy':
    "require-trusted-types-for 'script'; trusted-types 'none'; style-src 'nonce-c2FtcGxl'",
};

function bundleFor(major) {
  const modules = major === 19 ? 'node_modules' : `__tests__/lanes/react${major}/node_modules`;
  const at = (name) => path.join(checkout, modules, name);
  const renderer = at(major < 18 ? 'react-dom' : 'react-dom/client');
  const alias = { react: at('react'), 'react-dom': at('react-dom'), renderer };
  return bundle(new URL('fixtures/theme/hosts.jsx', import.meta.url), { alias });
}
const script = await bundleFor(19);

async function open(t, scene, options) {
  const { url, close } = await serve({ script, ...options });
  const context = await browser.newContext();
  t.after(() => context.close().then(close));
  return openPage(context, `${url}/#${scene}`);
}

const lookOf = (place) =>
  place.locator('p').evaluate((text) => {
    const { color, colorScheme, fontFamily } = getComputedStyle(text);
    return [color, colorScheme, fontFamily];
  });

async function expectBothModes(place) {
  assert.deepEqual(await lookOf(place), [RED, 'light', '"A & B", serif']);
  await place.getByText('Switch').click();
  assert.deepEqual(await lookOf(place), [LIME, 'dark', '"A & B", serif']);
}

for (const scene of ['page', 'shadow-element', 'shadow-document', 'shadow-portal']) {
  test(`${scene}: the variables follow the mode, under Trusted Types`, async (t) => {
    const { page, errors } = await open(t, scene, { headers: TRUSTED_TYPES });
    await expectBothModes(page);
    await assert.rejects(page.evaluate("document.body.innerHTML = ''"), /TrustedHTML/);
    assert.equal(errors.length, 1, "only the check's own assignment is reported");
  });
}

for (const major of [16, 17, 18]) {
  test(`React ${major} renders a provider under Trusted Types`, async (t) => {
    const options = { script: await bundleFor(major), headers: TRUSTED_TYPES };
    const { page, errors } = await open(t, 'element', options);
    await expectBothModes(page);
    assert.deepEqual(errors, []);
  });
}

test("in an iframe, the frame's <html> is marked and the outer one is not", async (t) => {
  const { page } = await open(t, 'iframe');
  const frame = page.frameLocator('iframe');
  await expectBothModes(frame);
  assert.equal(await frame.locator('html').getAttribute('data-theme'), 'dark');
  assert.equal(await page.getAttribute('html', 'data-theme'), null);
});

test("a nested provider with the scope document beats the outer one's dark tokens", async (t) => {
  const { page } = await open(t, 'nested');
  assert.deepEqual((await lookOf(page)).slice(0, 2), [RED, 'dark']);
});

test('beside a hidden <Activity>, each commit shows the visible provider', async (t) => {
  const { page, errors } = await open(t, 'tabs');
  await page.locator('i', { hasText: 'dark' }).waitFor({ state: 'attached' });
  const variable = "getComputedStyle(document.documentElement).getPropertyValue('--tab')";
  assert.equal(await page.evaluate(variable), '0');
  for (const [tab, mode] of [
    [1, 'dark'],
    [0, 'light'],
  ]) {
    await page.evaluate(`showTab(${tab})`);
    await page.locator('i', { hasText: mode }).waitFor();
  }
  assert.deepEqual(await page.evaluate('commits'), ['0light', '1dark', '0light']);
  assert.deepEqual(errors, []);
});
