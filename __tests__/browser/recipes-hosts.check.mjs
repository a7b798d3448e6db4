// Recipes in a shadow root under a strict CSP, on a page that is hidden, left and restored.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, test } from 'node:test';
import { WebSocketServer } from 'ws';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, openPage, serve } from '../support/page.mjs';

const server = await serve({
  script: await bundle(new URL('fixtures/recipes-hosts.jsx', import.meta.url)),
  headers: {
    'content-security-policy':
      "require-trusted-types-for 'script'; script-src 'self'; style-src 'nonce-c2FtcGxl'",
  },
  routes: { '/away': (_, response) => response.end('Away') },
});
const browser = await launchChromium([], { ignoreDefaultArgs: ['--disable-back-forward-cache'] });
after(() => Promise.all([browser.close(), server.close()]));

/** Opens the page, with a chat server that greets each connection with its number. */
async function open(t) {
  const chat = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  const closed = [];
  chat.on('connection', (peer) => peer.send(`${closed.push(once(peer, 'close'))}`));
  await once(chat, 'listening');
  const context = await browser.newContext();
  t.after(() => context.close().then(() => chat.close()));
  const opened = await openPage(context, `${server.url}/#${chat.address().port}`);
  await opened.page.waitForFunction(() => window.chat === 'open,1');
  return { ...opened, closed };
}

const expectFooters = (page, width) =>
  page.waitForFunction((expected) => {
    const footers = document.getElementById('root').shadowRoot.querySelectorAll('footer');
    return [...footers].filter((footer) => footer.offsetWidth === expected).length === 2;
  }, width);

test(
  'they work there, and again after <Activity> has hidden them',
  { timeout: 60_000 },
  async (t) => {
    const { page, errors, closed } = await open(t);
    await expectFooters(page, 300);
    const color = await page
      .getByText('Save')
      .evaluate((it) => getComputedStyle(it).backgroundColor);
    assert.equal(color, 'rgb(37, 99, 235)');
    assert.equal(await page.getAttribute('link', 'href'), 'data:,dark');

    await page.evaluate(() => window.setActivity('hidden'));
    await closed[0];
    await page.evaluate(() => {
      document.getElementById('root').style.width = '200px';
      window.setActivity('visible');
    });
    await page.waitForFunction(() => window.chat === 'open,1,2');
    await expectFooters(page, 200);
    assert.deepEqual(errors, []);
  },
);

test(
  'a page with a socket enters the back/forward cache, and reconnects at once',
  { timeout: 60_000 },
  async (t) => {
    const { page, errors, closed } = await open(t);
    await page.goto(`${server.url}/away`);
    await closed[0];
    await page.goBack({ waitUntil: 'commit' });
    await page.waitForFunction(() => window.restored && window.chat === 'open,1,2', null, {
      timeout: 10_000,
    });
    assert.deepEqual(errors, []);
  },
);
