// A mode in a cookie, which the server reads, on pages that are left and restored.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, importBundle, openPage, serve } from '../support/page.mjs';

const fixture = new URL('fixtures/theme/cookie.jsx', import.meta.url);
const { modeIn, renderPage } = await importBundle(fixture, { production: true });

const pageWith = (forced) => (request, response) => {
  const props = { stored: modeIn(request.headers.cookie), forced };
  response.writeHead(200, {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': "require-trusted-types-for 'script'",
  });
  // The second rule is what Tailwind makes of `dark:italic`.
  response.end(`<!doctype html><html class="own">
    <style>p { color: var(--color-text) } p:where(.dark, .dark *) { font-style: italic }</style>
    <div id="root" data-props='${JSON.stringify(props)}'>${renderPage(props)}</div>
    <script src="/app.js"></script>`);
};

const routes = { '/': pageWith(), '/settings': pageWith(), '/cinema': pageWith('dark') };
const server = await serve({ script: await bundle(fixture), routes });
const browser = await launchChromium([], { ignoreDefaultArgs: ['--disable-back-forward-cache'] });
after(() => Promise.all([browser.close(), server.close()]));

const LOOKS = {
  light: ['rgb(24, 24, 27)', 'normal', 'own light'],
  dark: ['rgb(250, 250, 250)', 'italic', 'own dark'],
};

async function expectPage(page, text, look) {
  await page.waitForFunction(
    (wanted) => document.querySelector('output')?.textContent === wanted,
    text,
  );
  const shown = await page.evaluate(() => {
    const { color, fontStyle } = getComputedStyle(document.querySelector('p'));
    return [color, fontStyle, document.documentElement.className];
  });
  assert.deepEqual(shown, LOOKS[look]);
}

async function hydrate(page) {
  await page.evaluate('void hydrate()');
  await page.waitForFunction(() => window.hydrated && document.querySelector('aside'));
}

async function open(t, { path = '/', cookie, colorScheme } = {}) {
  const context = await browser.newContext({ colorScheme });
  t.after(() => context.close());
  if (cookie) await context.addCookies([{ name: 'mode', value: cookie, url: server.url }]);
  return openPage(context, server.url + path);
}

const choose = (page, name) => page.getByRole('button', { name }).click();

test('the server renders a chosen mode, in its text too, and hydrating changes nothing', async (t) => {
  const { page, errors } = await open(t);
  await hydrate(page);
  await choose(page, 'dark');
  assert.deepEqual(await page.evaluate('[document.cookie, localStorage.length]'), ['mode=dark', 0]);

  await page.reload();
  await expectPage(page, 'dark dark', 'dark');
  await hydrate(page);
  await expectPage(page, 'dark dark', 'dark');
  assert.deepEqual(errors, []);
});

test("with junk in the cookie, the first paint has the system's mode", async (t) => {
  const { page, errors } = await open(t, { cookie: 'darkness', colorScheme: 'dark' });
  await expectPage(page, 'system light', 'dark');
  await hydrate(page);
  await expectPage(page, 'system dark', 'dark');
  assert.deepEqual(errors, []);
});

test('a forced page is dark from the first paint, and leaves the choice alone', async (t) => {
  const { page, errors } = await open(t, { path: '/cinema', cookie: 'light' });
  await expectPage(page, 'dark dark', 'dark');
  await hydrate(page);
  await choose(page, 'system');
  await expectPage(page, 'dark dark', 'dark');
  assert.equal(await page.evaluate('document.cookie'), 'mode=light');
  assert.deepEqual(errors, []);
});

test('a page from the back/forward cache takes the mode that was chosen meanwhile', async (t) => {
  const { page, errors } = await open(t, { cookie: 'light' });
  await hydrate(page);
  // Restoring may also give the focus back, which must not be what passes this.
  await page.evaluate(
    "addEventListener('focus', (event) => event.stopImmediatePropagation(), true)",
  );
  await page.goto(`${server.url}/settings`);
  await hydrate(page);
  await choose(page, 'dark');
  await page.goBack({ waitUntil: 'commit' });
  await page.waitForFunction(() => window.restored);
  await expectPage(page, 'dark dark', 'dark');
  assert.deepEqual(errors, []);
});
