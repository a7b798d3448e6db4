import assert from 'node:assert/strict';
import { record } from './record.mjs';

export const DESKTOP = { width: 1280, height: 800 };
export const PHONE = { width: 360, height: 740 };

/**
 * Opens a tab whose exceptions, console errors and warnings go to `faults`. So does any request
 * to another server than that of `url`.
 */
export async function openTab(browser, url, options) {
  const context = await browser.newContext({ viewport: DESKTOP, ...options });
  context.setDefaultTimeout(30_000);
  const faults = [];
  const isForeign = ({ host }) => host !== new URL(url).host;
  await context.route(isForeign, (route) => {
    faults.push(`request: ${route.request().url()}`);
    return route.abort();
  });
  await context.addInitScript(record);

  const page = await context.newPage();
  page.on('websocket', (socket) => {
    if (isForeign(new URL(socket.url()))) faults.push(`request: ${socket.url()}`);
  });
  page.on('pageerror', (error) => faults.push(`exception: ${error.stack ?? error.message}`));
  page.on('console', (message) => {
    if (!['error', 'warning'].includes(message.type())) return;
    faults.push(`console: ${message.text()} (${message.location().url})`);
  });
  return { page, faults, close: () => context.close() };
}

/** Opens Storybook's own interface, as a visitor does. */
export async function openManager(browser, url, { query = '', ...options } = {}) {
  const { page, faults, close } = await openTab(browser, url, options);
  await page.goto(`${url}/${query}`);
  const preview = page.frameLocator('#storybook-preview-iframe');
  const loaded = () => preview.locator('main h1').waitFor({ timeout: 180_000 });
  const frame = () => page.frames().find((each) => each.url().includes('iframe.html'));
  await loaded();

  // Storybook's interface warns of its own deprecations, and of slow starts on a busy machine.
  const isOurs = (fault) => !fault.includes(`${url}/sb-manager/`) || fault.includes('/sb-addons/');

  return {
    page,
    preview,
    frame,
    close,
    reload: () => page.reload().then(loaded),

    /** Goes to a story or a page with no reload, and waits until it is drawn. */
    async show(path) {
      if (new URL(page.url()).searchParams.get('path') === path) return;
      await frame().evaluate((to) => {
        window.newRecord();
        window.__STORYBOOK_ADDONS_CHANNEL__.emit('navigateUrl', `?path=${to}`);
      }, path);
      await frame().waitForFunction('record.docsRendered || record.finished > 0');
    },

    /** Waits until the address matches `address`, and its heading is on screen. Returns that. */
    async arrival(address) {
      await page.waitForFunction((end) => (location.search + location.hash).match(end), address);
      const heading = await frame().waitForFunction(() => {
        const path = new URLSearchParams(parent.location.search).get('path');
        const isDrawn = path === `/docs/${window.docsShown}`;
        const element = document.getElementById(decodeURIComponent(parent.location.hash.slice(1)));
        if (!element || !isDrawn) return false;
        const { top, bottom } = element.getBoundingClientRect();
        const atEnd = scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
        return top >= 0 && bottom < (atEnd ? innerHeight : 200) && element;
      });
      return heading.asElement();
    },

    assertNoFaults: () => assert.deepEqual(faults.splice(0).filter(isOurs), []),
  };
}
