import assert from 'node:assert/strict';
import { EventEmitter, on, once } from 'node:events';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, openPage, serve } from '../support/page.mjs';

const script = await bundle(new URL('fixtures/fetcher.jsx', import.meta.url));
const browser = await launchChromium();
after(() => browser.close());

/** Opens the fixture. `next()` resolves the response to its next request, for the test to write. */
async function open(t) {
  const api = new EventEmitter();
  const requests = on(api, 'request');
  const routes = { '/api/report': (_request, response) => api.emit('request', response) };
  const server = await serve({ script, routes });
  const context = await browser.newContext();
  t.after(() => context.close().finally(server.close));
  const { page, errors } = await openPage(context, server.url);
  return {
    context,
    errors,
    next: async () => (await requests.next()).value[0],
    click: (name) => page.getByRole('button', { name }).click(),
    shows: (hasText) => page.locator('output', { hasText }).waitFor(),
  };
}

const answer = (response, title) => response.end(JSON.stringify({ title }));
const limit = { timeout: 60_000 };

for (const button of ['Abort', 'Unmount']) {
  test(`${button} closes the connection and logs nothing`, limit, async (t) => {
    const { next, click, errors } = await open(t);
    const response = await next();
    response.write('{');
    await Promise.all([once(response, 'close'), click(button)]);
    assert.deepEqual(errors, []);
  });
}

test('a new request closes the one before, and its data shows', limit, async (t) => {
  const { next, click, shows, errors } = await open(t);
  await Promise.all([once(await next(), 'close'), click('Fetch')]);
  await shows('loading');
  answer(await next(), 'second');
  await shows('second');
  assert.deepEqual(errors, []);
});

test('it fails while offline, and fetches again when the network returns', limit, async (t) => {
  const { context, next, click, shows } = await open(t);
  answer(await next(), 'before');
  await shows('before');
  await context.setOffline(true);
  await click('Fetch');
  await shows('Failed to fetch');
  await context.setOffline(false);
  answer(await next(), 'after');
  await shows('after');
});

test('a truncated reply is an error, even where the part is valid JSON', limit, async (t) => {
  const { next, shows } = await open(t);
  const response = await next();
  response.writeHead(200, { 'content-length': 9 }).write('123', () => response.socket.end());
  await shows('Failed to fetch');
});
