import assert from 'node:assert/strict';
import { text } from 'node:stream/consumers';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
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
  api.renew = renew;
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
  async function signIn(query) {
    const tab = await openTab(query);
    await tab.click('Right password');
    await tab.shows('signed in');
    return tab;
  }
  return { api, context, openTab, signIn, url: server.url };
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

const statusOf = (url, init) => window.auth.fetch(url, init).then(({ status }) => status);
const stateOf = (tab) => tab.page.evaluate(() => window.auth.getState().status);

test('three tabs take turns with a refresh cookie that works once', async (t) => {
  let unspent;
  const { api, openTab, signIn } = await start(t, {
    async '/api/refresh'(request, response) {
      const works = !!unspent && request.headers.cookie === unspent;
      unspent = undefined;
      await setTimeout(100);
      if (!works) return response.writeHead(401).end('{"reason":"spent"}');
      api.renew(response);
      unspent = `session=${api.session}`;
    },
    // Slow to check, so that the next tab's refresh could void the cookie of a replay.
    '/api/slow': (...exchange) => setTimeout(200).then(() => api.routes['/api/me'](...exchange)),
  });
  const tabs = [await signIn(), await openTab(), await openTab()];
  unspent = `session=${api.session++}`;
  const statuses = await Promise.all(tabs.map(({ page }) => page.evaluate(statusOf, '/api/slow')));
  assert.deepEqual(statuses, [200, 200, 200]);
  assert.deepEqual(await Promise.all(tabs.map(stateOf)), Array(3).fill('signedIn'));
});

test('a refresh that finds the network down fails its request, and keeps the session', async (t) => {
  let isDown = false;
  const { api, signIn } = await start(t, {
    '/api/refresh': (request, response) =>
      isDown ? request.socket.destroy() : api.routes['/api/refresh'](request, response),
  });
  const tab = await signIn();
  api.session++;
  isDown = true;
  await assert.rejects(tab.page.evaluate(statusOf, '/api/me'), /Failed to fetch/);
  isDown = false;
  assert.equal(await tab.page.evaluate(statusOf, '/api/me'), 200);
  assert.equal(await stateOf(tab), 'signedIn');
});

test('a 401 that our credentials did not reach ends no session', async (t) => {
  const open = { 'access-control-allow-origin': '*', 'access-control-allow-headers': '*' };
  const goOn = (request, response) =>
    request.method === 'OPTIONS'
      ? response.writeHead(204, open).end()
      : response.writeHead(307, { ...open, location: request.url.slice('/to?'.length) }).end();
  const routes = {
    '/to': goOn,
    '/no': (_request, response) => response.writeHead(401, open).end(),
  };
  const other = await serve({ routes });
  t.after(other.close);
  const { api, openTab, signIn, url } = await start(t, routes);
  const [cookie, token] = [await signIn(), await openTab(`?token=t&origin=${other.url}`)];
  api.refreshes = 0;

  const abroadAndBack = `/to?${other.url}/to?${url}/no`;
  for (const [tab, to, init] of [
    [cookie, '/no', { credentials: 'omit' }],
    [cookie, `/to?${other.url}/no`],
    [cookie, abroadAndBack],
    [token, '/no', { mode: 'no-cors' }],
    [token, `/to?${other.url}/no`],
    [token, abroadAndBack],
  ]) {
    const status = await tab.page.evaluate(`(${statusOf})('${to}', ${JSON.stringify(init)})`);
    assert.deepEqual([to, status, api.refreshes, await stateOf(tab)], [to, 401, 0, 'signedIn']);
  }
});

test('a request keeps its referrer, its form and its address, as with fetch', async (t) => {
  const seen = [];
  async function record(request, response) {
    const body = (await text(request)).replace(/FormBoundary\w+/g, '');
    const { referer, cookie } = request.headers;
    seen.push({ url: request.url, referer, body });
    response.writeHead(cookie === `session=${api.session}` ? 204 : 401).end();
  }
  const { api, signIn } = await start(t, { '/one/save': record, '/two/save': record });
  const { page } = await signIn();

  function sendAll(name) {
    const send = { fetch, fetchJson: window.fetchJson, auth: window.auth.fetch }[name];
    const body = new FormData();
    body.set('file', new Blob(['rows']), 'rows.csv');
    history.replaceState(null, '', '/one/');
    const replies = [
      send(new Request('save?hidden', { referrerPolicy: 'no-referrer' })),
      send(new Request('save?named', { method: 'PUT', body: 'text', referrer: '/from' })),
      send('save?form', { method: 'POST', body, referrerPolicy: 'origin' }),
    ];
    body.delete('file');
    history.replaceState(null, '', '/two/');
    return Promise.all(replies).then(() => {});
  }
  async function seenWith(name) {
    await page.evaluate(sendAll, name);
    return seen.splice(0).sort((a, b) => a.url.localeCompare(b.url));
  }
  const expected = await seenWith('fetch');
  assert.deepEqual(await seenWith('fetchJson'), expected);
  api.session++;
  assert.deepEqual(
    await seenWith('auth'),
    expected.flatMap((each) => [each, each]),
  );
});
