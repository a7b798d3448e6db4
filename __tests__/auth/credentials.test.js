/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { startServer } from '../support/server.js';
import { startApi, startExpired } from './api.js';

const tokensAt = ({ exchanges }) => exchanges.map(({ headers }) => headers.authorization);
const startRefusing = () => startServer(({ reply }) => reply(401));

afterEach(() => jest.restoreAllMocks());

test('another origin gets no token, and its 401 is not about our session', async () => {
  const [api, other] = [await startExpired(), await startRefusing()];
  await api.auth.fetch(other.url);
  await api.auth.fetch(new Request(other.url));
  expect(tokensAt(other)).toEqual([undefined, undefined]);
  expect([api.auth.getState().status, api.requestsTo('/refresh')]).toEqual(['signedIn', []]);
});

test('a listed origin gets the token', async () => {
  const listed = await startServer(({ reply }) => reply(204));
  const api = await startApi({ origins: [`${listed.url.toUpperCase()}/`] });
  await api.auth.fetch(`${listed.url}/items`);
  expect(tokensAt(listed)).toEqual(['Bearer token0']);
});

test('a redirect keeps the token on our origin, and loses it on the way to another', async () => {
  const [api, other] = [await startApi(), await startRefusing()];
  await api.auth.reload();
  api.routes['/inside'] = ({ reply }) => reply(307, '', { location: '/items' });
  api.routes['/outside'] = ({ reply }) => reply(307, '', { location: other.url });
  expect((await api.fetch('/inside')).status).toBe(200);
  expect((await api.fetch('/outside')).status).toBe(401);
  expect(tokensAt(other)).toEqual([undefined]);
  expect(api.auth.getState().status).toBe('signedIn');
});

test("the caller's own Authorization is sent as it is, and never refreshed", async () => {
  const api = await startExpired();
  await api.fetch('/items', { headers: { Authorization: 'Basic abc' } });
  expect(tokensAt({ exchanges: api.requestsTo('/items') })).toEqual(['Basic abc']);
});

test('without a token there is no Authorization header', async () => {
  const api = await startApi({ getToken: () => null, refresh: undefined });
  await api.fetch('/items');
  expect(api.requestsTo('/items')[0].headers).not.toHaveProperty('authorization');
});

test.each([
  ['its options', (url, signal) => [url, { signal }]],
  ['a Request', (url, signal) => [new Request(url, { signal })]],
])('a signal in %s closes the connection', async (_title, argumentsFor) => {
  const api = await startApi();
  const [held, controller] = [api.hold('/slow'), new AbortController()];
  const request = api.auth.fetch(...argumentsFor(`${api.url}/slow`, controller.signal));
  const { closed } = await held;
  controller.abort();
  await expect(request).rejects.toMatchObject({ name: 'AbortError' });
  expect(await closed).toBe(true);
});

describe('with fetch replaced, so that nothing is sent', () => {
  async function optionsSent(url, { config, init, page = 'https://app.test/docs/' } = {}) {
    const { auth } = await startApi({ origins: ['https://api.test'], ...config });
    globalThis.setPageUrl(page);
    const spy = jest.spyOn(globalThis, 'fetch').mockResolvedValue(new Response());
    await auth.fetch(url, init);
    return spy.mock.lastCall[1];
  }
  const getsToken = async (...args) =>
    new Headers((await optionsSent(...args)).headers).has('authorization');

  test.each([
    ['items', true],
    ['/items', true],
    ['https://APP.test:443/items', true],
    ['//api.test/items', true],
    ['//other.test', false],
    ['/\\other.test', false],
    ['http://app.test/', false],
    ['https://app.test:8443/', false],
    ['https://sub.api.test/', false],
    ['https://api.test.other.test/', false],
    ['https://api.test@other.test/', false],
    ['https://other.test/?https://api.test', false],
    ['data:,text', false],
  ])('%s gets the token: %p', async (url, expected) => {
    expect(await getsToken(url)).toBe(expected);
  });

  test('a relative URL is judged by where <base href> takes it', async () => {
    document.head.innerHTML = '<base href="https://cdn.test/">';
    const result = await getsToken('/items');
    document.head.innerHTML = '';
    expect(result).toBe(false);
  });

  test('a page with an opaque origin shares it with nothing', async () => {
    expect(await getsToken('data:,text', { page: 'about:blank' })).toBe(false);
  });

  test('cookies go to a listed origin only without getToken, and unless the caller objects', async () => {
    const cookies = { config: { getToken: undefined } };
    const modeOf = async (...args) => (await optionsSent(...args)).credentials;
    expect(await modeOf('https://api.test', cookies)).toBe('include');
    expect(await modeOf('https://api.test', { ...cookies, init: { credentials: 'omit' } })).toBe(
      'omit',
    );
    expect(await modeOf('https://other.test', cookies)).toBeUndefined();
    expect(await modeOf('https://api.test')).toBeUndefined();
  });
});
