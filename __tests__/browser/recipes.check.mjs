// The two recipes that need real layout and real animation frames.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, openPage, serve } from '../support/page.mjs';

const browser = await launchChromium();
const server = await serve({
  script: await bundle(new URL('fixtures/recipes.jsx', import.meta.url)),
});
after(() => Promise.all([browser.close(), server.close()]));

test('the footer follows its parent when a drawer opens, and when the window changes', async () => {
  const context = await browser.newContext({ viewport: { width: 1000, height: 600 } });
  const { page, errors } = await openPage(context, server.url);
  const expectFooter = (left, width) =>
    page.waitForFunction(
      ([left, width]) => {
        const box = document.querySelector('footer')?.getBoundingClientRect();
        return box?.left === left && box.width === width && box.bottom === innerHeight;
      },
      [left, width],
    );

  await expectFooter(16, 968);
  await page.getByText('Drawer').click();
  await expectFooter(256, 728);
  await page.setViewportSize({ width: 500, height: 400 });
  await expectFooter(256, 228);
  await page.getByText('Drawer').click();
  await page.evaluate(() => scrollTo(0, 500));
  await expectFooter(16, 468);
  assert.deepEqual(errors, []);
});

/** Runs in the page: records each share of a line that is drawn, for the ring and for the mark. */
function recordStrokes() {
  window.drawn = () =>
    [...document.querySelectorAll('path')].map((path) =>
      Number((1 - parseFloat(getComputedStyle(path).strokeDashoffset)).toFixed(3)),
    );
  window.seen = [new Set(), new Set()];
  new MutationObserver(() =>
    window.drawn().forEach((share, line) => share && window.seen[line].add(share)),
  ).observe(document.body, { subtree: true, attributeFilter: ['style'] });
}

/** A page whose clock moves only in {@link playUntil}, so that a busy machine skips no frame. */
async function openPaused(reducedMotion) {
  const context = await browser.newContext({ reducedMotion });
  await context.clock.install({ time: 0 });
  await context.clock.pauseAt(3_600_000);
  const opened = await openPage(context, server.url);
  await opened.page.evaluate(recordStrokes);
  return opened;
}

async function playUntil(page, isDone) {
  for (let step = 0; !(await page.evaluate(isDone)); step++) {
    assert.ok(step < 500, `Never true: ${isDone}`);
    await page.clock.runFor(50);
  }
}

/** Submits with Enter and settles the request. Returns the shares drawn, and the mark's shape. */
async function submit(page, settle, status) {
  await page.evaluate(() => window.seen.forEach((shares) => shares.clear()));
  await page.getByLabel('Name').press('Enter');
  await playUntil(page, () => window.drawn().length === 1 && window.drawn()[0] > 0.2);
  await page.evaluate((method) => window.request[method](), settle);
  await playUntil(page, () => window.drawn().join() === '1,1');
  assert.equal(await page.getByRole('status').textContent(), status);
  const [ring, mark] = await page.evaluate(() => window.seen.map((shares) => [...shares]));
  return { ring, mark, shape: await page.locator('path').last().getAttribute('d') };
}

test('the ring fills and a cross or a tick draws itself, never going back', async () => {
  const { page, errors } = await openPaused('no-preference');
  const runs = [await submit(page, 'reject', 'Failed'), await submit(page, 'resolve', 'Done')];

  for (const shares of runs.flatMap(({ ring, mark }) => [ring, mark])) {
    assert.ok(
      shares.some((share) => share !== 0.9 && share !== 1),
      `It jumped: ${shares}`,
    );
    assert.deepEqual(
      shares,
      shares.toSorted((a, b) => a - b),
    );
  }
  assert.notEqual(runs[0].shape, runs[1].shape);
  assert.deepEqual(errors, []);
});

test('with reduced motion, each state appears at once', async () => {
  const { page, errors } = await openPaused('reduce');
  const { ring, mark } = await submit(page, 'resolve', 'Done');
  assert.deepEqual({ ring, mark }, { ring: [0.9, 1], mark: [1] });
  assert.deepEqual(errors, []);
});
