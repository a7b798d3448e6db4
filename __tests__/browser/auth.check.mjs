import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, openPage, serve } from '../support/page.mjs';

const script = await bundle(new URL('fixtures/auth.jsx', import.meta.url));
const browser = await launchChromium();
after(() => browser.close());

/** An API whose session is a cookie that expires. */
function createApi() {
  const api = { session: 0, signedIn: false, refreshes: 0 };
  const refuse = (response, reason) => response.writeHead(401).end(JSON.stringify({ reason }));
  function renew(response) {
    api.signedIn = true;
    response.writeHead(204, { 'set-cookie': `session=${++api.session}; HttpOnly; Path=/` }).end();
  }
  const guarded = (answer) => async (request, response) => {
    const isValid = api.signedIn && request.headers.cookie === `session=${api.session}`;
    const body = await answer(request);
    return isValid ? response.end(body) : refuse(response, 'expired');
  };
  api.routes = {
    '/api/me': guarded(() => '{"id":"sample-user"}'),
    '/api/echo': guarded(text),
    '/api/login': async (request, response) =>
      (await text(request)) === 'right' ? renew(response) : refuse(response, 'Wrong password'),
    '/api/refresh'(_request, response) {
      api.refreshes++;
      return api.signedIn ? renew(response) : refuse(response, 'no session');
    },
    '/api/logout'(_request, response) {
      api.signedIn = false;
      response.writeHead(204).end();
    },
  };
  return api;
}

async function start(t, routes) {
  const api = createApi();
  const server = await serve({ script, routes: { ...api.routes, ...routes } });
  const context = await browser.newContext();
  t.after(() => context.close().finally(server.close));
  async function openTab(query = '') {
    const { page, errors } = await openPage(context, `${server.url}/${query}`);
    const shows = (hasText) => page.locator('output', { hasText }).waitFor();
    await shows('signed');
    return {
      page,
      shows,
      click: (name) => page.getByRole('button', { name }).click(),
      // Chromium itself logs each 401.
      errors: () => errors.filter((message) => !message.includes('status of 401')),
    };
  }
  return { api, context, openTab };
}

/** What a browser does when the user blocks site data. */
function blockStorage() {
  for (const name of ['localStorage', 'sessionStorage', 'indexedDB']) {
    Object.defineProperty(window, name, {
      get() {
        throw new DOMException('Access is denied.', 'SecurityError');
      },
    });
  }
}

for (const blocked of [false, true]) {
  test(`two tabs sign in and out together${blocked ? ', with storage blocked' : ''}`, async (t) => {
    const { context, openTab } = await start(t);
    if (blocked) await context.addInitScript(blockStorage);
    const tabs = [await openTab(), await openTab()];
    await tabs[0].click('Right password');
    for (const tab of tabs) await tab.shows('signed in as sample-user');
    await tabs[1].click('Sign out');
    for (const tab of tabs) await tab.shows('signed out');
    for (const tab of tabs) assert.deepEqual(tab.errors(), []);
  });
}

test('a wrong password shows why, and signing in stores nothing', async (t) => {
  const tab = await (await start(t)).openTab('?token=secret');
  await tab.click('Wrong password');
  await tab.shows('Wrong password');
  await tab.click('Right password');
  await tab.shows('signed in');
  const stored = () => [localStorage.length, sessionStorage.length, document.cookie];
  assert.deepEqual(await tab.page.evaluate(stored), [0, 0, '']);
});

test('50 requests share one refresh of a cookie; a revoked session signs every tab out', async (t) => {
  const { api, openTab } = await start(t);
  const tabs = [await openTab(), await openTab()];
  await tabs[0].click('Right password');
  for (const tab of tabs) await tab.shows('signed in');
  const echo = (bodies) =>
    Promise.all(
      bodies.map(async (body) => {
        const request = new Request('/api/echo', { method: 'POST', body });
        return (await window.auth.fetch(request)).text();
      }),
    );

  Object.assign(api, { session: api.session + 1, refreshes: 0 });
  const bodies = Array.from({ length: 50 }, (_, index) => `body ${index}`);
  assert.deepEqual(await tabs[0].page.evaluate(echo, bodies), bodies);
  assert.equal(api.refreshes, 1);

  api.signedIn = false;
  await tabs[0].page.evaluate(echo, ['refused']);
  await tabs[0].shows('no session');
  await tabs[1].shows('signed out');
});

test('another origin gets credentials only if it is listed, and never by a redirect', async (t) => {
  const received = {};
  function record(request, response) {
    const { origin, authorization, cookie } = request.headers;
    if (request.method === 'GET') received[request.url.slice(6)] = authorization ?? cookie ?? null;
    const allow = { origin, credentials: 'true', headers: 'authorization' };
    for (const name in allow) response.setHeader(`access-control-allow-${name}`, allow[name]);
    response.end();
  }
  const other = await serve({ routes: { '/data': record } });
  t.after(other.close);
  const away = (_request, response) =>
    response.writeHead(307, { location: `${other.url}/data?redirected` }).end();
  const { api, openTab } = await start(t, { '/away': away });
  const first = await openTab();
  await first.click('Right password');
  await first.shows('signed in');

  async function fetchFrom(query, url) {
    const { page } = await openTab(query);
    await page.evaluate((to) => window.auth.fetch(to).then(() => {}), url);
  }
  await fetchFrom('', `${other.url}/data?cookie`);
  await fetchFrom('?token=t', `${other.url}/data?token`);
  await fetchFrom(`?origin=${other.url}`, `${other.url}/data?listedCookie`);
  await fetchFrom(`?token=t&origin=${other.url}`, `${other.url}/data?listedToken`);
  await fetchFrom('?token=t', '/away');
  assert.deepEqual(received, {
    cookie: null,
    token: null,
    listedCookie: `session=${api.session}`,
    listedToken: 'Bearer t',
    redirected: null,
  });
});
