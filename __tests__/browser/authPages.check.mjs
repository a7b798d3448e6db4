// Signing in and out by way of the server's own pages, and coming back from them.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, openPage, serve } from '../support/page.mjs';

const script = await bundle(new URL('fixtures/authPages.jsx', import.meta.url));
const browser = await launchChromium([], { ignoreDefaultArgs: ['--disable-back-forward-cache'] });
after(() => browser.close());

/** The session is a cookie, so a logout counts only if its reply reaches the browser. */
async function start(t, { signedIn = true } = {}) {
  const logins = [];
  const hasSession = (request) => request.headers.cookie === 'session=1';
  const show = (response, text, headers) =>
    response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(`<h1>${text}</h1>`);
  const routes = {
    '/me': (request, response) =>
      hasSession(request) ? response.end('{"id":1}') : response.writeHead(401).end(),
    async '/logout'(_request, response) {
      await setTimeout(300);
      show(response, 'Logged out', { 'set-cookie': 'session=; Max-Age=0' });
    },
    '/login'(request, response) {
      logins.push(hasSession(request) ? 'with a session' : 'without');
      show(response, 'Login');
    },
    '/elsewhere': (_request, response) => show(response, 'Elsewhere'),
  };
  const server = await serve({ script, routes });
  const context = await browser.newContext();
  t.after(() => context.close().finally(server.close));
  if (signedIn) await context.addCookies([{ name: 'session', value: '1', url: server.url }]);

  async function openTab(query = '') {
    const { page } = await openPage(context, `${server.url}/${query}`);
    // Playwright's locators lose track of a page that comes back from the cache.
    const devtools = await context.newCDPSession(page);
    const read = (expression) =>
      devtools.send('Runtime.evaluate', { expression, returnByValue: true }).then(
        ({ result }) => result.value,
        () => undefined,
      );
    async function until(expression) {
      for (let tries = 0; tries < 600 && !(await read(expression)); tries++) await setTimeout(25);
      assert.ok(await read(expression), expression);
    }
    const shows = (text) => until(`document.body.innerText.includes('${text}')`);
    await shows('signed');
    return {
      page,
      read,
      until,
      shows,
      click: (text) => page.getByText(text, { exact: true }).click(),
      async goBack() {
        await read('history.back()');
        await until('window.wasRestored');
      },
    };
  }
  return { context, logins, openTab };
}

for (const query of [
  '?logout=navigation',
  '?logout=form',
  '?logout=library',
  '?logout=navigation&library',
  '?logout=library&library',
]) {
  test(`a guard's redirect does not cancel the way to the logout: ${query}`, async (t) => {
    const { context, logins, openTab } = await start(t);
    const tab = await openTab(query);
    await tab.click('Sign out');
    await tab.until("document.querySelector('h1')");
    assert.deepEqual([await context.cookies(), logins], [[], []]);
  });
}

test('nor where the browser fires no beforeunload', async (t) => {
  const { context, logins, openTab } = await start(t);
  await context.addInitScript(() =>
    addEventListener('beforeunload', (event) => event.stopImmediatePropagation()),
  );
  const tab = await openTab('?logout=navigation');
  await tab.click('Sign out');
  await tab.until("document.querySelector('h1')");
  assert.deepEqual([await context.cookies(), logins], [[], []]);
});

for (const [logout, expected] of [
  ['request', ['without', 'without']],
  ['navigation', ['without']],
]) {
  test(`no tab goes to the login before a logout by ${logout} is through`, async (t) => {
    const { logins, openTab } = await start(t);
    const [there, here] = [await openTab(), await openTab(`?logout=${logout}`)];
    await here.click('Sign out');
    await there.shows('Login');
    await here.until("document.querySelector('h1')");
    assert.deepEqual(logins, expected);
  });
}

test("after a logout on the server's page, Back asks for the user again", async (t) => {
  const tab = await (await start(t)).openTab('?stay');
  await tab.click('Log out on the server');
  await tab.shows('Logged out');
  await tab.goBack();
  await tab.shows('signed out');
});

test("the guide's two listeners bring the page back hidden, and load it anew", async (t) => {
  const guide = readFileSync(new URL('../../docs/auth.md', import.meta.url), 'utf8');
  const tab = await (await start(t)).openTab('?stay');
  await tab.read(/^addEventListener\('pagehide'[^`]+/m.exec(guide)[0]);
  await tab.read('onpageshow = () => { sessionStorage.wasHidden = document.body.hidden }');
  await tab.click('Log out on the server');
  await tab.shows('Logged out');
  await tab.read('history.back()');
  await tab.until("!document.body.hidden && document.body.innerText.includes('signed out')");
  assert.equal(await tab.read('sessionStorage.wasHidden'), 'true');
});

test('Back keeps what the same user had typed', async (t) => {
  const tab = await (await start(t)).openTab();
  await tab.page.getByLabel('Draft').fill('Dear all');
  await tab.click('Elsewhere');
  await tab.until("document.querySelector('h1')");
  await tab.goBack();
  await tab.until(
    "performance.getEntriesByType('resource').filter((e) => /me$/.test(e.name)).length === 2",
  );
  assert.equal(await tab.read("document.querySelector('input').value"), 'Dear all');
});

test('Back after a signOut that left the page makes up for the redirect', async (t) => {
  const tab = await (await start(t)).openTab('?logout=navigation');
  await tab.page.evaluate(() =>
    addEventListener('pageshow', () => sessionStorage.setItem('restored', 'yes')),
  );
  await tab.click('Sign out');
  await tab.shows('Logged out');
  await tab.read('history.back()');
  await tab.shows('Login');
  assert.equal(await tab.read('sessionStorage.restored'), 'yes');
});

test('Back from the login page frees the button that led there', async (t) => {
  const tab = await (await start(t, { signedIn: false })).openTab('?stay');
  await tab.page.evaluate(() =>
    addEventListener('pagehide', () => (window.was = document.querySelector('button').disabled)),
  );
  await tab.click('Sign in');
  await tab.shows('Login');
  await tab.goBack();
  await tab.until("window.was && !document.querySelector('button').disabled");
});

test('a provider in a hidden <Activity> hears that another tab has signed out', async (t) => {
  const { openTab } = await start(t);
  const [there, here] = [await openTab('?stay'), await openTab('?stay')];
  await there.read("setMode('hidden')");
  await there.until('!document.body.innerText');
  await here.click('Sign out');
  await there.until("document.body.textContent.includes('signed out')");
  await there.read("setMode('visible')");
  await there.shows('signed out');
});
