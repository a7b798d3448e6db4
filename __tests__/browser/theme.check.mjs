import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, importBundle, openPage, serve } from '../support/page.mjs';

const fixture = (name) => new URL(`fixtures/theme/${name}`, import.meta.url);
const [NEAR_WHITE, NEAR_BLACK] = ['rgb(250, 250, 250)', 'rgb(24, 24, 27)'];
const LIGHT = { outer: NEAR_BLACK, nested: 'rgb(255, 0, 0)', pinned: NEAR_BLACK, scheme: 'light' };
const DARK = { outer: NEAR_WHITE, nested: 'rgb(0, 255, 0)', pinned: NEAR_BLACK, scheme: 'dark' };

const browser = await launchChromium();
after(() => browser.close());
// The server's side is minified, as it is in production; the browser's React reports all it can.
const { renderPage } = await importBundle(fixture('server.jsx'), { production: true });
const script = await bundle(fixture('client.jsx'));

/** Serves the page. React does not load until `hydrate` is called. */
async function start(t, { props = {}, headers, stored, colorScheme = 'light' } = {}) {
  let hydrate;
  const allowed = new Promise((resolve) => (hydrate = resolve));
  const nonce = `nonce="${props.nonce ?? ''}"`;
  const html = `<!doctype html><style ${nonce}>p { color: var(--color-text) }</style>
    <div id="root" data-props='${JSON.stringify(props)}'>${renderPage(props)}</div>
    <script ${nonce} async src="/late.js"></script>`;
  const late = (_, response) => allowed.then(() => response.end(script));
  const { url, close } = await serve({ html, headers, routes: { '/late.js': late } });
  const localStorage = stored ? [{ name: 'mode', value: stored }] : [];
  const storageState = { cookies: [], origins: [{ origin: url, localStorage }] };
  const context = await browser.newContext({ colorScheme, storageState });
  t.after(() => context.close().then(close));
  return {
    context,
    hydrate,
    open: () => openPage(context, url, { waitUntil: 'domcontentloaded' }),
  };
}

function readLook() {
  const colourOf = (id) => [id, getComputedStyle(document.getElementById(id)).color];
  const scheme = getComputedStyle(document.documentElement).colorScheme;
  return { ...Object.fromEntries(['outer', 'nested', 'pinned'].map(colourOf)), scheme };
}

async function expectMode(page, text, look) {
  await page.locator('output', { hasText: text }).waitFor();
  assert.deepEqual(await page.evaluate(readLook), look);
  assert.equal(await page.getAttribute('html', 'data-theme'), look.scheme);
}

const choose = (page, name) => page.getByRole('button', { name }).click();

test('with a stored dark mode, every frame from the first is dark, and nothing is logged', async (t) => {
  const { context, open, hydrate } = await start(t, { stored: 'dark' });
  await context.addInitScript(`window.looks = [];
    requestAnimationFrame(function record() {
      if (document.getElementById('pinned')) looks.push(JSON.stringify((${readLook})()));
      requestAnimationFrame(record);
    });`);
  const { page, errors } = await open();
  await page.waitForFunction(() => window.looks.length > 0);
  assert.equal(await page.textContent('output'), 'system light', 'React has not run yet');
  hydrate();
  await expectMode(page, 'dark dark', DARK);
  const frames = await page.evaluate(() => window.looks.length);
  await page.waitForFunction((before) => window.looks.length > before, frames);
  assert.deepEqual(await page.evaluate(() => [...new Set(window.looks)].map(JSON.parse)), [DARK]);
  assert.deepEqual(errors, []);
});

for (const [title, options, look] of [
  ['a stored light mode beats a dark system', { stored: 'light', colorScheme: 'dark' }, LIGHT],
  [
    'a stored light mode beats a dark default',
    { stored: 'light', props: { defaultMode: 'dark' } },
    LIGHT,
  ],
  ['junk in storage gives the system mode', { stored: '"light"', colorScheme: 'dark' }, DARK],
  ['a dark system needs no script', { colorScheme: 'dark', props: { script: false } }, DARK],
  ['a dark default needs no script', { props: { script: false, defaultMode: 'dark' } }, DARK],
]) {
  test(`before React runs, ${title}`, async (t) => {
    const { page } = await (await start(t, options)).open();
    assert.deepEqual(await page.evaluate(readLook), look);
  });
}

test('the system preference is followed live, until a mode is chosen', async (t) => {
  const { open, hydrate } = await start(t, { colorScheme: 'dark' });
  hydrate();
  const { page, errors } = await open();
  await expectMode(page, 'system dark', DARK);
  await page.emulateMedia({ colorScheme: 'light' });
  await expectMode(page, 'system light', LIGHT);
  await choose(page, 'light');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectMode(page, 'light light', LIGHT);
  await choose(page, 'system');
  await expectMode(page, 'system dark', DARK);
  assert.deepEqual(errors, []);
});

test('a mode reaches the other tab, which does not write it back', async (t) => {
  const { open, hydrate } = await start(t, { stored: 'dark' });
  hydrate();
  const [first, second] = [await open(), await open()];
  for (const { page } of [first, second]) await expectMode(page, 'dark dark', DARK);
  await second.page.evaluate(() => {
    window.writes = [];
    Storage.prototype.setItem = (...args) => window.writes.push(args);
  });
  await choose(first.page, 'light');
  await expectMode(second.page, 'light light', LIGHT);
  await first.page.evaluate(() => localStorage.clear());
  await expectMode(second.page, 'system light', LIGHT);
  assert.deepEqual(await second.page.evaluate(() => window.writes), []);
  assert.deepEqual([...first.errors, ...second.errors], []);
});

test('with storage blocked, the mode lives in memory', async (t) => {
  // A sandboxed page has no origin, so Chromium itself denies it storage.
  const headers = { 'content-security-policy': 'sandbox allow-scripts' };
  const { open, hydrate } = await start(t, { headers, stored: 'light', colorScheme: 'dark' });
  const { page, errors } = await open();
  await assert.rejects(page.evaluate('localStorage'), /SecurityError/);
  assert.equal(await page.getAttribute('html', 'data-theme'), 'dark');
  hydrate();
  await expectMode(page, 'system dark', DARK);
  await choose(page, 'light');
  await expectMode(page, 'light light', LIGHT);
  assert.deepEqual(errors, []);
});

const STRICT = {
  'content-security-policy':
    "default-src 'none'; img-src 'self'; script-src 'nonce-c2FtcGxl'; style-src 'nonce-c2FtcGxl'",
};

test('under a strict CSP, the minified script and the variables work with a nonce', async (t) => {
  const props = { nonce: 'c2FtcGxl' };
  const { open, hydrate } = await start(t, { headers: STRICT, props, stored: 'dark' });
  const { page, errors } = await open();
  assert.deepEqual(await page.evaluate(readLook), DARK);
  hydrate();
  await expectMode(page, 'dark dark', DARK);
  await choose(page, 'light');
  await expectMode(page, 'light light', LIGHT);
  assert.deepEqual(errors, []);
});

test('that CSP blocks them with another nonce', async (t) => {
  const props = { nonce: 'b3RoZXI' };
  const { page } = await (await start(t, { headers: STRICT, props, stored: 'dark' })).open();
  assert.equal((await page.evaluate(readLook)).scheme, 'normal');
});
