import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, openPage, serve } from '../support/page.mjs';
import { checkout } from '../support/project.mjs';

const browser = await launchChromium();
after(() => browser.close());

const inLane = (name) => path.join(checkout, '__tests__/lanes/react17/node_modules', name);
const LIBRARIES = {
  '@mui/material': { material: '@mui/material', renderer: 'react-dom/client' },
  '@material-ui/core 4': {
    material: inLane('@material-ui/core/esm'),
    renderer: inLane('react-dom'),
    react: inLane('react'),
  },
};

/** Waits for every match of `selector` to have a value: Material UI animates its colours. */
const expectAll = (page, property, value, selector = 'button') =>
  page.waitForFunction(
    ([selector, property, value]) => {
      const all = [...document.querySelectorAll(selector)];
      return all.length > 0 && all.every((each) => getComputedStyle(each)[property] === value);
    },
    [selector, property, value],
  );

for (const [library, alias] of Object.entries(LIBRARIES)) {
  test(`buttons of Emotion and ${library} change together, in either order of bridges`, async (t) => {
    const entry = new URL('fixtures/bridges.jsx', import.meta.url);
    const { url, close } = await serve({
      script: await bundle(entry, { alias, absWorkingDir: checkout }),
    });
    t.after(close);
    const { page, errors } = await openPage(await browser.newContext(), url);
    await expectAll(page, 'backgroundColor', 'rgb(255, 0, 0)');
    assert.equal(await page.locator('button').count(), 4);

    await page.evaluate(() => window.theme.setMode('dark'));
    await expectAll(page, 'backgroundColor', 'rgb(0, 255, 0)');
    await expectAll(page, 'fontStyle', 'italic', 'button:first-child');
    await page.evaluate(() => window.theme.updateTheme({ color: { primary: '#00f' } }));
    await expectAll(page, 'backgroundColor', 'rgb(0, 0, 255)');

    await page.setViewportSize({ width: 360, height: 600 });
    await expectAll(page, 'opacity', '0.25', 'button:first-child');
    await page.hover('#emotion-inside button');
    await expectAll(page, 'opacity', '0.5', '#emotion-inside button:first-child');
    assert.deepEqual(errors, []);
  });
}
