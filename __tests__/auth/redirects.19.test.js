/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { startServer } from '../support/server.js';
import { startApi, startExpired } from './api.js';

const redirectTo =
  (location) =>
  ({ reply }) =>
    reply(307, '', { location });

/** Asserts that a 401 came back, and was taken to say nothing about the session. */
async function expectIgnored(api, request) {
  expect((await request).status).toBe(401);
  expect([api.auth.getState().status, api.requestsTo('/refresh')]).toEqual(['signedIn', []]);
}

test('a 401 after a redirect within the origin is refreshed, and the body sent again', async () => {
  const api = await startExpired();
  api.routes['/old'] = redirectTo('/new');
  const response = await api.fetch('/old', { method: 'POST', body: 'payload' });
  expect(await response.json()).toEqual({ body: 'payload' });
});

test('a redirect drops the token even on the way to a listed origin', async () => {
  const listed = await startServer(({ reply }) => reply(401));
  const api = await startExpired({ origins: [listed.url] });
  api.routes['/away'] = redirectTo(listed.url);
  await expectIgnored(api, api.fetch('/away'));
  expect(listed.exchanges.map(({ headers }) => headers.authorization)).toEqual([undefined]);
});

test('a redirect abroad and back comes home without the token', async () => {
  const api = await startExpired();
  const abroad = await startServer(redirectTo(`${api.url}/back`));
  api.routes['/away'] = redirectTo(abroad.url);
  await expectIgnored(api, api.fetch('/away'));
});

test('on a listed origin such a way cannot be ruled out, so it never signs out', async () => {
  const abroad = await startServer((exchange) => redirectTo(`${listed.url}/back`)(exchange));
  const listed = await startServer((exchange) =>
    exchange.path === '/back' ? exchange.reply(401) : redirectTo(abroad.url)(exchange),
  );
  const api = await startExpired({ origins: [listed.url] });
  expect((await api.auth.fetch(listed.url)).status).toBe(401);
  expect([api.auth.getState().status, api.requestsTo('/refresh').length]).toEqual(['signedIn', 1]);
});

test("the caller's choice of what a redirect does is kept", async () => {
  const api = await startApi();
  api.routes['/old'] = redirectTo('/new');
  expect((await api.fetch('/old', { redirect: 'manual' })).status).toBe(307);
  const refusing = new Request(`${api.url}/old`, { redirect: 'error' });
  await expect(api.auth.fetch(refusing)).rejects.toThrow('fetch failed');
});

describe('with cookies', () => {
  const cookies = { getToken: undefined, getUser: () => ({ id: 1 }) };

  test.each([
    ['its options', (url) => [url, { credentials: 'omit' }]],
    ['a Request', (url) => [new Request(url, { credentials: 'omit' })]],
  ])('a request that omits them in %s says nothing', async (_title, argumentsFor) => {
    const api = await startExpired(cookies);
    await expectIgnored(api, api.auth.fetch(...argumentsFor(`${api.url}/items`)));
  });

  test('nor does one that keeps them from a listed origin', async () => {
    const listed = await startServer(({ reply }) => reply(401));
    const api = await startExpired({ ...cookies, origins: [listed.url] });
    await expectIgnored(api, api.auth.fetch(listed.url, { credentials: 'same-origin' }));
  });

  test('they follow a redirect to a listed origin, so its 401 counts', async () => {
    const listed = await startServer(({ reply }) => reply(401));
    const api = await startExpired({ ...cookies, origins: [listed.url] });
    api.routes['/away'] = redirectTo(listed.url);
    await api.fetch('/away', { credentials: undefined });
    expect(api.auth.getState().status).toBe('signedOut');
  });
});
