/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { act } from '@testing-library/react';
import { authHoc, fetchJson } from 'enfold';
import { startApi, startExpired } from './api.js';
import { mountWithProvider } from './support.jsx';

const statusOf = (api) => api.auth.getState().status;

test('50 requests that meet a 401 share one refresh, and each is replayed once', async () => {
  const api = await startExpired();
  const bodies = Array.from({ length: 50 }, (_, index) => `body ${index}`);
  const send = (body) =>
    fetchJson(`${api.url}/save`, { method: 'POST', body, fetch: api.auth.fetch });
  expect(await Promise.all(bodies.map(send))).toEqual(bodies.map((body) => ({ body })));
  expect(api.requestsTo('/refresh')).toHaveLength(1);
  expect(api.requestsTo('/save')).toHaveLength(100);
});

test('a slow 401 for a replaced token needs no refresh, and the next expiry does', async () => {
  const api = await startExpired();
  const held = api.hold('/slow');
  const slow = api.fetch('/slow');
  await Promise.all([held, api.fetch('/fast')]);
  (await held).reply(401);
  expect((await slow).status).toBe(200);
  expect(api.requestsTo('/refresh')).toHaveLength(1);

  api.expire();
  expect((await api.fetch('/later')).status).toBe(200);
  expect(api.requestsTo('/refresh')).toHaveLength(2);
});

const post = (body) => ({ method: 'POST', headers: { 'x-note': 'kept' }, body, duplex: 'half' });
function formWith(value) {
  const form = new FormData();
  form.set('field', value);
  return form;
}

test.each([
  ['a Request', (url) => [new Request(url, post('payload'))]],
  ['a Request with options', (url) => [new Request(url), post('payload')]],
  ['a stream', (url) => [url, post(new Blob(['payload']).stream())]],
  ['a Blob', (url) => [new URL(url), post(new Blob(['payload']))]],
  ['a form', (url) => [url, post(formWith('payload'))]],
  ['a form in a Request', (url) => [new Request(url, post(formWith('payload')))]],
])('%s is replayed, headers, body and all', async (_title, argumentsFor) => {
  const api = await startExpired();
  expect((await api.auth.fetch(...argumentsFor(`${api.url}/save`))).status).toBe(200);
  const attempts = api.requestsTo('/save');
  expect(attempts.map(({ headers }) => headers.authorization)).toEqual([
    'Bearer token0',
    'Bearer token1',
  ]);
  for (const { method, headers, body } of attempts) {
    expect([method, headers['x-note']]).toEqual(['POST', 'kept']);
    expect(body).toContain('payload');
    expect(body).toContain(headers['content-type']?.split('boundary=')[1] ?? '');
  }
});

test('a second 401 signs out, once for all requests', async () => {
  const api = await startExpired();
  api.routes['/never'] = ({ reply }) => reply(401);
  const responses = await Promise.all([api.fetch('/never'), api.fetch('/never')]);
  expect(responses.map(({ status }) => status)).toEqual([401, 401]);
  expect(statusOf(api)).toBe('signedOut');
  expect(api.signOut).toHaveBeenCalledTimes(1);
  await api.fetch('/never');
  expect(api.requestsTo('/refresh')).toHaveLength(1);
});

test.each([
  ['rejects', () => Promise.reject('revoked'), 'revoked'],
  ['resolves false', async () => false, null],
  ['is not given', undefined, null],
])('when refresh %s, a 401 signs out and reaches the caller', async (_title, refresh, error) => {
  const api = await startExpired({ refresh });
  const response = await api.fetch('/items');
  expect([response.status, await response.json()]).toEqual([401, { reason: 'expired' }]);
  expect(api.auth.getState()).toEqual({ status: 'signedOut', user: null, error });
  expect(api.requestsTo('/items')).toHaveLength(1);
});

test('a 403 is no matter for the session', async () => {
  const api = await startExpired();
  api.routes['/admin'] = ({ reply }) => reply(403);
  expect((await api.fetch('/admin')).status).toBe(403);
  expect([statusOf(api), api.requestsTo('/refresh')]).toEqual(['signedIn', []]);
});

test('signing out beats a refresh in flight, and drops the token that it brings', async () => {
  const api = await startExpired();
  const held = api.hold('/refresh');
  const request = api.fetch('/items');
  const { reply } = await held;
  await api.auth.signOut();
  reply(200, { token: 'late' });
  expect((await request).status).toBe(401);
  expect([statusOf(api), api.token]).toEqual(['signedOut', null]);
  expect(api.requestsTo('/items')).toHaveLength(1);
});

test('signing out closes the connection of a refresh that uses its signal', async () => {
  const api = await startExpired({
    refresh: ({ signal }) => fetch(`${api.url}/refresh`, { signal }),
  });
  const held = api.hold('/refresh');
  const request = api.fetch('/items');
  const { closed } = await held;
  await api.auth.signOut();
  expect([await closed, (await request).status]).toEqual([true, 401]);
  expect(api.auth.getState().error).toBeNull();
});

test("one user's request is not replayed for the next, nor does its 401 sign them out", async () => {
  const api = await startExpired({ signIn: () => ({ id: 2 }) });
  const held = api.hold('/delete');
  const request = api.fetch('/delete');
  await held;
  await api.auth.signIn();
  (await held).reply(401);
  expect((await request).status).toBe(401);
  expect([api.auth.getState().user, api.requestsTo('/refresh')]).toEqual([{ id: 2 }, []]);
});

test('nor is it replayed if the user changes while its new token is being read', async () => {
  const getToken = jest.fn(() => 'token0');
  const api = await startExpired({ getToken, signIn: () => ({ id: 2 }) });
  getToken.mockReturnValueOnce('token0').mockImplementationOnce(async () => {
    await api.auth.signIn();
    return api.accepts;
  });
  expect((await api.fetch('/delete')).status).toBe(401);
  expect(api.requestsTo('/delete')).toHaveLength(1);
});

test('a request that is aborted during a refresh is not replayed, and the others are', async () => {
  const api = await startExpired();
  const [held, controller] = [api.hold('/refresh'), new AbortController()];
  const aborted = api.fetch('/aborted', { signal: controller.signal });
  const { reply } = await held;
  const other = api.fetch('/other');
  controller.abort();
  reply(200, { token: (api.accepts = 'new') });
  await expect(aborted).rejects.toMatchObject({ name: 'AbortError' });
  expect((await other).status).toBe(200);
  expect(api.requestsTo('/aborted')).toHaveLength(1);
});

test('a refresh that itself meets a 401 through auth.fetch does not wait for itself', async () => {
  const api = await startExpired({ refresh: async () => (await api.fetch('/renew')).ok });
  expect((await api.fetch('/items')).status).toBe(401);
  expect(statusOf(api)).toBe('signedOut');
});

test('a token that expired before the page loaded is refreshed for getUser', async () => {
  const api = await startApi();
  api.expire();
  await api.auth.reload();
  expect(api.auth.getState().user).toEqual({ id: 1 });
});

test('a visitor with no session is signed out without a call of signOut', async () => {
  const api = await startApi({ refresh: () => Promise.reject('no cookie') });
  api.expire();
  await api.auth.reload();
  expect(api.auth.getState()).toEqual({ status: 'signedOut', user: null, error: null });
  expect(api.signOut).not.toHaveBeenCalled();
});

test('the 401 for a wrong password is shown, and ends no session', async () => {
  const signIn = () => fetchJson(`${api.url}/login`, { fetch: api.auth.fetch });
  const api = await startExpired({ signIn });
  expect(await api.auth.signIn()).toBe(false);
  expect(api.auth.getState()).toMatchObject({ status: 'signedIn', error: { status: 401 } });
  expect(api.requestsTo('/refresh')).toEqual([]);
});

test('a silent refresh unmounts and renders nothing', async () => {
  const api = await startExpired();
  const Base = jest.fn(() => 'secret');
  const Guarded = authHoc(Base);
  const view = mountWithProvider(<Guarded />, { auth: api.auth });
  await act(async () => expect((await api.fetch('/items')).status).toBe(200));
  expect([view.text(), Base.mock.calls.length]).toEqual(['secret', 1]);
});
