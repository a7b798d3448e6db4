import assert from 'node:assert/strict';
import axe from 'axe-core';
import { record } from './record.mjs';

export const DESKTOP = { width: 1200, height: 800 };
export const PHONE = { width: 360, height: 740 };

/**
 * Opens a tab whose exceptions, console errors and warnings go to `faults`. So does any request
 * to another server than that of `url`.
 */
export async function openTab(browser, url, options) {
  const context = await browser.newContext({ viewport: DESKTOP, ...options });
  context.setDefaultTimeout(90_000);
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

/** Runs in the page. An animation that ends is put at its end, where axe can judge its colours. */
async function violations() {
  for (const animation of document.getAnimations()) {
    if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
  }
  const { violations } = await window.axe.run(document, { resultTypes: ['violations'] });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `violation: ${id}: ${html}\n${failureSummary}`),
  );
}

/** Runs in the page. A bench clips what is too wide for it, so the stages are measured too. */
function overflows() {
  return [document.documentElement, ...document.querySelectorAll('.stage, .card, .source')]
    .filter((element) => element.scrollWidth > element.clientWidth + 1)
    .map(
      ({ localName, className, scrollWidth, clientWidth }) =>
        `overflow: <${localName} class="${className}"> needs ${scrollWidth} of ${clientWidth} px`,
    );
}

/** Runs in the page. A docs page is ready when its stories have rendered and loaded. */
function isReady(type) {
  const { broken, docsRendered, finished } = window.record;
  if (broken || type === 'story') return broken || finished > 0;
  const stories = document.querySelectorAll('.sb-story').length;
  return docsRendered && finished >= stories && !document.querySelector('.spinner');
}

/**
 * Opens a story or a docs page in the mode `theme`, lets its play function run, and returns all
 * that is wrong with it. Each line starts with its kind of fault.
 */
export async function faultsOf(browser, url, { id, type }, theme, inspect) {
  const { page, faults, close } = await openTab(browser, url);
  try {
    // The accessibility addon stands back: axe runs below, for docs pages too.
    const globals = `theme:${theme};a11y.manual:!true`;
    await page.goto(
      `${url}/iframe.html?id=${id}&viewMode=${type}&globals=${globals}&instrument=true`,
    );
    await page.waitForFunction(isReady, type);
    const { broken, played, assertions } = await page.evaluate('record');

    if (!broken) {
      if (type === 'story' && !played) faults.push('no play function');
      else if (type === 'story' && !assertions) faults.push('no assertion');
      const shown = await page.getAttribute('html', 'data-theme');
      if (shown !== theme) faults.push(`mode: ${shown}`);

      await inspect?.(page);
      await page.evaluate(axe.source);
      faults.push(...(await page.evaluate(violations)));
      await page.setViewportSize(PHONE);
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
      );
      faults.push(...(await page.evaluate(overflows)));
    }
    return [...(await page.evaluate('record.faults')), ...faults];
  } finally {
    await close();
  }
}

/** Opens Storybook's own interface at `path`, lets `act` use it, and asserts that nothing went wrong. */
export async function visitManager(browser, url, path, act, options) {
  const { page, faults, close } = await openTab(browser, url, options);
  try {
    await page.goto(path ? `${url}/?path=${path}` : `${url}/`);
    await act(page, page.frameLocator('#storybook-preview-iframe'));
    // Storybook's interface warns of its own deprecations, and of slow starts on a busy machine.
    const isStorybooksOwn = (fault) =>
      fault.includes(`${url}/sb-manager/`) && !fault.includes('/sb-addons/');
    assert.deepEqual(
      faults.filter((fault) => !isStorybooksOwn(fault)),
      [],
    );
  } finally {
    await close();
  }
}
