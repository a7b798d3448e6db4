/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { createAuth, fetchJson } from 'enfold';
import { startApi, startExpired } from './api.js';
import { deferred } from './support.jsx';

const failure = (message, fields) => Object.assign(new Error(message), fields);
const statusOf = (api) => api.auth.getState().status;

/** How each client reports a reply with `status`. */
const REPLIES = {
  'HttpError and superagent': (status) => failure('HTTP', { status }),
  'axios and ky': (status) => failure('Request failed', { response: { status } }),
  got: (statusCode) => failure('Response code', { response: { statusCode } }),
  'request-promise': (statusCode) => failure('StatusCodeError', { statusCode }),
  "jQuery's jqXHR": (status) => ({ status, then: (_resolve, reject) => reject('unwrapped') }),
  'RxJS, with the body in response': (status) => ({ status, response: { status: 'error' } }),
  Apollo: (statusCode) => failure('Network error: refused', { networkError: { statusCode } }),
  "an app's own wrapper": (status) => new Error('No luck', { cause: { status } }),
};

const NO_REPLY = {
  Chromium: new TypeError('Failed to fetch'),
  Firefox: new TypeError('NetworkError when attempting to fetch resource.'),
  Safari: new TypeError('Load failed'),
  'older Safari': new TypeError('The Internet connection appears to be offline.'),
  'React Native': new TypeError('Network request failed'),
  'AbortSignal.timeout': new DOMException('signal timed out', 'TimeoutError'),
  'axios 0.18': failure('Network Error', { request: {} }),
  'axios after a timeout': failure('timeout of 5ms exceeded', { code: 'ECONNABORTED' }),
  superagent: failure('Request has been terminated\nPossible causes', { status: undefined }),
  jQuery: { status: 0, statusText: 'error' },
  AngularJS: { status: -1 },
  'request-promise': new Error('RequestError', { cause: { code: 'ECONNREFUSED' } }),
};

const circular = new Error('Revoked');
circular.cause = circular;

const OTHERS = {
  "a bug's TypeError": new TypeError("Cannot read properties of null (reading 'token')"),
  'an error that is its own cause': circular,
  'a 429': { status: 429 },
  'no reason': undefined,
};

describe.each(Object.entries(REPLIES))('%s', (_client, replyWith) => {
  test('a 401 to getUser means nobody, and a 503 is an error', async () => {
    const statusAfter = async (status) => {
      const auth = createAuth({ getUser: () => Promise.reject(replyWith(status)) });
      await auth.reload();
      return auth.getState().status;
    };
    expect([await statusAfter(401), await statusAfter(503)]).toEqual(['signedOut', 'error']);
  });
});

const withStatus = (status) =>
  Object.entries(REPLIES).map(([client, reply]) => [`a ${status} from ${client}`, reply(status)]);

test.each([...Object.entries(NO_REPLY), ...withStatus(503)])(
  'a refresh that meets an outage fails the request, not the session: %s',
  async (_title, reason) => {
    const api = await startExpired({ refresh: () => Promise.reject(reason) });
    const { thrown } = await api.fetch('/items').catch((error) => ({ thrown: error }));
    expect(thrown).toBe(reason);
    expect(api.auth.getState()).toEqual({ status: 'signedIn', user: { id: 1 }, error: null });
  },
);

test.each([...Object.entries(OTHERS), ...withStatus(400)])(
  'any other rejection signs out: %s',
  async (_title, reason) => {
    const api = await startExpired({ refresh: () => Promise.reject(reason) });
    expect([(await api.fetch('/items')).status, statusOf(api)]).toEqual([401, 'signedOut']);
  },
);

test.each([
  ['drops the connection', ({ response }) => response.socket.destroy(), { name: 'TypeError' }],
  ['answers 502', ({ reply }) => reply(502), { status: 502 }],
])('when the server %s, the next 401 refreshes again', async (_title, fail, error) => {
  const api = await startExpired();
  api.routes['/refresh'] = fail;
  await expect(api.fetch('/items')).rejects.toMatchObject(error);
  delete api.routes['/refresh'];
  expect((await api.fetch('/items')).status).toBe(200);
  expect(api.signOut).not.toHaveBeenCalled();
});

test('a refresh that resolves a 5xx response has met an outage too', async () => {
  const api = await startExpired({ refresh: () => fetch(`${api.url}/refresh`) });
  api.routes['/refresh'] = ({ reply }) => reply(503);
  await expect(api.fetch('/items')).rejects.toMatchObject({ response: { status: 503 } });
  expect(statusOf(api)).toBe('signedIn');
});

test('an outage during the first load is an error, not a visitor to send to the login', async () => {
  const api = await startApi();
  api.expire();
  api.routes['/refresh'] = ({ reply }) => reply(503);
  await api.auth.reload();
  expect(api.auth.getState()).toMatchObject({ status: 'error', error: { status: 503 } });
});

describe('auth.fetch inside refresh, after an await', () => {
  test('answered 401 settles at once when it is given the signal', async () => {
    const api = await startExpired({
      async refresh({ signal }) {
        await null;
        await fetchJson(`${api.url}/renew`, { fetch: api.auth.fetch, signal });
      },
    });
    const timers = jest.spyOn(globalThis, 'setTimeout');
    expect([(await api.fetch('/items')).status, statusOf(api)]).toEqual([401, 'signedOut']);
    expect(timers).not.toHaveBeenCalledWith(expect.anything(), 3000);
    timers.mockRestore();
  });

  /** Makes the wait of three seconds a short one. */
  function hurry() {
    const { setTimeout } = globalThis;
    const timers = jest.spyOn(globalThis, 'setTimeout');
    return timers.mockImplementation((run, delay) => setTimeout(run, delay === 3000 ? 20 : delay));
  }
  afterEach(() => jest.restoreAllMocks());

  test('answered 401 settles without the signal too', async () => {
    const api = await startExpired({
      async refresh() {
        await null;
        return (await api.fetch('/renew')).ok;
      },
    });
    hurry();
    expect([(await api.fetch('/items')).status, statusOf(api)]).toEqual([401, 'signedOut']);
  });

  test('a slow refresh loses neither the user nor a request from before it', async () => {
    const api = await startExpired();
    hurry();
    const held = api.hold('/refresh');
    const earlier = api.fetch('/items');
    const { reply } = await held;
    await api.auth.reload();
    expect(statusOf(api)).toBe('signedIn');
    reply(200, { token: (api.accepts = 'new') });
    expect((await earlier).status).toBe(200);
  });
});

test('a request from before a reload that finds another user is not replayed for them', async () => {
  const getUser = jest.fn().mockReturnValueOnce({ sub: 'a' }).mockReturnValueOnce({ sub: 'b' });
  const api = await startExpired({ getUser });
  const held = api.hold('/delete');
  const request = api.fetch('/delete');
  const { reply } = await held;
  await api.auth.reload();
  reply(401);
  expect([(await request).status, api.requestsTo('/delete').length]).toEqual([401, 1]);
});

test.each(['getToken', 'refresh'])('an abort does not wait for a slow %s', async (name) => {
  const called = deferred();
  const stall = () => new Promise(called.resolve);
  const api = await startExpired({ getUser: () => ({ id: 1 }), [name]: stall });
  const controller = new AbortController();
  const request = api.fetch('/items', { signal: controller.signal });
  await called.promise;
  controller.abort('no longer wanted');
  await expect(request).rejects.toBe('no longer wanted');
});
