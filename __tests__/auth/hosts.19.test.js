/** @jest-environment node */
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { Readable } from 'node:stream';
import { createAuth, safeReturnTo } from 'enfold';
import { buildSync } from 'esbuild';
import { startServer } from '../support/server.js';

const restores = [];
afterEach(() => restores.splice(0).forEach((restore) => restore()));

function setGlobals(globals) {
  for (const [name, value] of Object.entries(globals)) {
    const before = Object.getOwnPropertyDescriptor(globalThis, name);
    Object.defineProperty(globalThis, name, { value, configurable: true, writable: true });
    restores.push(() =>
      before ? Object.defineProperty(globalThis, name, before) : delete globalThis[name],
    );
  }
}

/** A signed-in store whose first token the server refuses. */
async function startExpired(config) {
  const server = await startServer(({ headers, reply }) =>
    reply(headers.authorization === 'Bearer new' ? 204 : 401),
  );
  let token = 'old';
  const auth = createAuth({
    getUser: () => ({ id: 1 }),
    getToken: () => token,
    refresh: () => (token = 'new'),
    origins: [server.url],
    ...config,
  });
  await auth.reload();
  return { auth, ...server };
}

describe("with React Native's globals", () => {
  function unimplemented() {
    throw new Error('not implemented');
  }
  class PartialUrl {
    get origin() {
      return unimplemented();
    }
    get pathname() {
      return unimplemented();
    }
  }
  beforeEach(() =>
    setGlobals({
      window: {},
      navigator: { product: 'ReactNative' },
      URL: PartialUrl,
      BroadcastChannel: undefined,
    }),
  );

  test('a store signs in, refreshes and signs out', async () => {
    const { auth, url } = await startExpired({ signIn: () => ({ id: 2 }), signOut() {} });
    const unsubscribe = auth.subscribe(() => {});
    expect(await auth.signIn()).toBe(true);
    expect((await auth.fetch(`${url}/items`)).status).toBe(204);
    expect(await auth.signOut()).toBe(true);
    unsubscribe();
  });

  test.each([
    ['https://api.test/items', true],
    ['HTTPS://API.test:443?page=1', true],
    ['http://api.test/', false],
    ['https://api.test:80/', false],
    ['https://api.test.other.test/', false],
    ['https://api.test@other.test/', false],
    ['https://api.test:443@other.test/', false],
    ['/items', false],
  ])('%s gets the token: %p', async (url, expected) => {
    const send = jest.fn(async () => new Response());
    setGlobals({ fetch: send });
    const config = { getUser: () => null, getToken: () => 'token', origins: ['https://api.test'] };
    await createAuth(config).fetch(url);
    expect(new Headers(send.mock.lastCall[1].headers).has('authorization')).toBe(expected);
  });

  test('safeReturnTo keeps a plain path, and no other', () => {
    const values = ['/orders?page=2', '//other.test', '/.//other.test', '/%2E//other.test'];
    expect(values.map((value) => safeReturnTo(value))).toEqual(['/orders?page=2', '/', '/', '/']);
  });
});

test('where a stream cannot be cloned, its 401 refreshes, and it is not replayed empty', async () => {
  const { auth, url, exchanges } = await startExpired();
  setGlobals({
    // As in node-fetch, whose Request holds the Node stream itself.
    Request: class {
      constructor(_url, { body }) {
        this.body = body;
      }
    },
  });
  const init = { method: 'POST', body: Readable.from(['payload']), duplex: 'half' };
  expect((await auth.fetch(url, init)).status).toBe(401);
  expect((await auth.fetch(url)).status).toBe(204);
  expect(exchanges.map(({ body }) => body)).toEqual(['payload', '']);
});

test('a page that is refused locks still refreshes', async () => {
  const request = jest.fn(() => Promise.reject(new DOMException('Denied', 'SecurityError')));
  setGlobals({ document: {}, navigator: { locks: { request } } });
  const { auth, url } = await startExpired();
  expect((await auth.fetch(url)).status).toBe(204);
  expect(request).toHaveBeenCalledTimes(1);
});

test('a server takes no lock, for which its other visitors would wait', async () => {
  const request = jest.fn();
  setGlobals({ navigator: { locks: { request } } });
  const { auth, url } = await startExpired();
  expect((await auth.fetch(url)).status).toBe(204);
  expect(request).not.toHaveBeenCalled();
});

test('Node with a jsdom document exits while a store is subscribed', () => {
  const cwd = path.join(__dirname, '../..');
  const contents = `
      import { JSDOM } from 'jsdom';
      import { createAuth } from './src/patterns/auth/createAuth.js';
      const { window } = new JSDOM();
      Object.assign(globalThis, { window, document: window.document });
      createAuth({ getUser: () => ({ id: 1 }) }).subscribe(({ status }) => console.log(status));`;
  const [{ text: input }] = buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    write: false,
    platform: 'node',
    packages: 'external',
  }).outputFiles;
  const output = execFileSync(process.execPath, { cwd, input, timeout: 40_000 });
  expect(String(output)).toBe('signedIn\n');
});
