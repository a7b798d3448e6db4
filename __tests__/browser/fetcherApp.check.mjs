// The fetcher among what an app has around it: HTTP clients, forms, navigation and strict hosts.
import assert from 'node:assert/strict';
import { EventEmitter, on, once } from 'node:events';
import { after, describe, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, openPage, serve } from '../support/page.mjs';

const script = await bundle(new URL('fixtures/fetcherApp.jsx', import.meta.url));
const browser = await launchChromium([], { ignoreDefaultArgs: ['--disable-back-forward-cache'] });
after(() => browser.close());

/** Opens the fixture. `next()` resolves the response to its next request, for the test to write. */
async function open(t, options, { path = '/', headers } = {}) {
  const api = new EventEmitter();
  const requests = on(api, 'request');
  const routes = {
    '/api/report': (_request, response) => api.emit('request', response),
    '/elsewhere': (_request, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end('Elsewhere'),
  };
  const server = await serve({ script, routes, headers });
  const context = await browser.newContext();
  t.after(() => context.close().finally(server.close));
  const query = new URLSearchParams({ options: JSON.stringify(options) });
  const { page, errors } = await openPage(context, `${server.url}${path}?${query}`);
  return {
    context,
    page,
    // Chromium itself logs each failed request.
    errors: () => errors.filter((message) => !message.includes('Failed to load resource')),
    next: async () => (await requests.next()).value[0],
    click: (name) => page.getByRole('button', { name }).click(),
    shows: (hasText) => page.locator('output', { hasText }).waitFor(),
    leave: () => page.goto(`${server.url}/elsewhere`),
    /** Playwright's locators do not follow a page out of the back/forward cache. */
    async comeBack() {
      const session = await context.newCDPSession(page);
      const evaluate = (expression) =>
        session.send('Runtime.evaluate', { expression }).then(
          ({ result }) => result.value,
          () => undefined,
        );
      async function until(expression) {
        while (!(await evaluate(expression))) t.signal.throwIfAborted();
      }
      await evaluate('history.back()');
      await until('window.wasRestored');
      return (text) => until(`document.querySelector('output').textContent === '${text}'`);
    },
  };
}

function answer(response, title, status = 200, headers = {}) {
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(JSON.stringify({ title }));
}
const limit = { timeout: 60_000 };

describe('HTTP clients', { concurrency: 2 }, () => {
  for (const client of ['axios 1', 'axios 0.27', 'superagent', 'jQuery', 'ky']) {
    test(`${client}: Retry-After, a 404, a timeout and an abort`, limit, async (t) => {
      const { page, next, click, shows, errors } = await open(t, {
        client,
        retry: 1,
        timeout: 4321,
      });
      // Notes the fetcher's long waits. The test ends them, so that it takes no time.
      await page.evaluate(() => {
        const { setTimeout } = window;
        window.waits = [];
        window.setTimeout = (run, delay, ...args) =>
          delay >= 500 ? -window.waits.push({ run, delay }) : setTimeout(run, delay, ...args);
      });
      async function endWait(from, to = from) {
        const isLast = ([from, to]) =>
          window.waits.at(-1).delay >= from && window.waits.at(-1).delay <= to;
        await page.waitForFunction(isLast, [from, to]);
        await page.evaluate(() => window.waits.at(-1).run());
      }

      await click('Submit');
      answer(await next(), 'busy', 429, { 'Retry-After': '7' });
      await endWait(7000);
      answer(await next(), 'admitted');
      await shows('admitted');

      await click('Submit');
      const date = new Date(Date.now() + 59_000).toUTCString();
      answer(await next(), 'busy', 503, { 'Retry-After': date });
      await endWait(10_000, 59_000);
      await Promise.all([once(await next(), 'close'), endWait(4321)]);
      await shows('failed: TimeoutError');

      await click('Submit');
      answer(await next(), 'missing', 404);
      await shows(/^failed: $/);

      await click('Submit');
      await Promise.all([once(await next(), 'close'), click('gone')]);
      assert.deepEqual(errors(), []);
    });
  }
});

test("a form's action shows loading, and finishes in a hidden Activity", limit, async (t) => {
  const { next, click, shows, errors } = await open(t, {});
  await click('Submit');
  await shows('loading');
  await click('hidden');
  answer(await next(), 'saved');
  await click('visible');
  await shows('saved');
  assert.deepEqual(errors(), []);
});

test('a queue is sent to its end after unmounting', limit, async (t) => {
  const { next, click, errors } = await open(t, { overlap: 'queue' });
  for (const button of ['Submit', 'Submit', 'gone']) await click(button);
  const first = await next();
  assert.equal(first.destroyed, false);
  answer(first, 'first');
  answer(await next(), 'second');
  assert.deepEqual(errors(), []);
});

test('it works in a shadow root under a strict CSP', limit, async (t) => {
  const policy = "default-src 'self'; require-trusted-types-for 'script'";
  const host = { path: '/shadow', headers: { 'content-security-policy': policy } };
  const options = { fetchOnMount: true, pollInterval: 1, timeout: 30_000 };
  const { next, shows, errors } = await open(t, options, host);
  answer(await next(), 'first');
  await next();
  await shows('loading');
  assert.deepEqual(errors(), []);
});

describe('a page that is left, and restored from the back/forward cache', () => {
  test('gets the reply that it was waiting for', limit, async (t) => {
    const { next, leave, comeBack } = await open(t, { fetchOnMount: true });
    const response = await next();
    await leave();
    answer(response, 'meanwhile');
    const shows = await comeBack();
    await shows('meanwhile');
  });

  test('refetches as on focus', limit, async (t) => {
    const app = await open(t, { fetchOnMount: true, refetchOnFocus: true });
    answer(await app.next(), 'before');
    await app.shows('before');
    await app.leave();
    const shows = await app.comeBack();
    answer(await app.next(), 'after');
    await shows('after');
  });

  test('refetches if the network returned meanwhile', limit, async (t) => {
    const app = await open(t, { refetchOnReconnect: true });
    await app.context.setOffline(true);
    await app.click('Submit');
    await app.shows('failed');
    await app.page.route('**/elsewhere', (route) => route.fulfill({ body: 'Elsewhere' }));
    await app.leave();
    await app.context.setOffline(false);
    const shows = await app.comeBack();
    answer(await app.next(), 'online');
    await shows('online');
  });

  test('goes on polling', limit, async (t) => {
    const app = await open(t, { fetchOnMount: true, pollInterval: 200 });
    const response = await app.next();
    await app.leave();
    answer(response, 'before');
    await app.comeBack();
    answer(await app.next(), 'after');
    await app.next();
  });
});
