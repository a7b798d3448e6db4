import assert from 'node:assert/strict';
import path from 'node:path';
import { after, test } from 'node:test';
import fc from 'fast-check';
import { launchChromium } from '../support/chromium.mjs';
import { bundle, importBundle, openPage, serve } from '../support/page.mjs';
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

const bundleFor = (alias) =>
  bundle(new URL('fixtures/bridges.jsx', import.meta.url), { alias, absWorkingDir: checkout });
const source = (name) => new URL(`../../src/bridges/color/${name}`, import.meta.url);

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
    const { url, close } = await serve({ script: await bundleFor(alias) });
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

test("with colorSchemes, our mode and colours beat Material UI's own, on hover too", async (t) => {
  const { url, close } = await serve({ script: await bundleFor(LIBRARIES['@mui/material']) });
  t.after(close);
  const colorSchemes = { light: true, dark: true };
  for (const cssVariables of [false, true, { colorSchemeSelector: 'class' }]) {
    const context = await browser.newContext({ colorScheme: 'dark' });
    await context.addInitScript(
      (options) => {
        window.options = options;
        localStorage.setItem('mui-mode', 'dark');
      },
      { colorSchemes, cssVariables },
    );
    const { page, errors } = await openPage(context, url);
    await expectAll(page, 'backgroundColor', 'rgb(0, 255, 0)');
    await page.evaluate(() => window.theme.setMode('light'));
    await expectAll(page, 'backgroundColor', 'rgb(255, 0, 0)');

    await page.evaluate(() => window.theme.updateTheme({ color: { primary: 'rgb(40 100 200)' } }));
    const button = '#emotion-inside button:last-child';
    await page.hover(button);
    await expectAll(page, 'backgroundColor', 'rgb(28, 70, 140)', button);
    assert.deepEqual(errors, []);
    await context.close();
  }
});

test('each notation of a colour is converted to what Chromium paints', async () => {
  const { toMuiColor } = await importBundle(source('toMuiColor.ts'));
  const { NAMED_COLORS } = await importBundle(source('names.ts'));
  const within = (min, max, ...units) =>
    fc
      .tuple(fc.integer({ min: min * 1000, max: max * 1000 }), fc.constantFrom('', ...units))
      .map(([thousandths, unit]) => `${thousandths / 1000}${unit}`);
  const share = (min = 0) => within(min, 100).map((number) => `${number}%`);
  const channel = (min, max) => fc.oneof(within(min, max), share(min && -100));
  const hue = fc.oneof(
    within(-720, 720, 'deg', 'grad'),
    within(-2, 2, 'turn', 'rad'),
    fc.constant('none'),
  );
  const call = (name, ...channels) =>
    fc.tuple(...channels).map((values) => `${name}${values.join(' ')})`);
  const opaque = fc.oneof(
    call('rgb(', channel(0, 255), channel(0, 255), channel(0, 255)),
    call('RGBA( ', share(), fc.constant(','), share(), fc.constant(','), share()),
    call('color(srgb ', channel(0, 1), channel(0, 1), channel(0, 1)),
    call('hsl(', hue, channel(0, 100), channel(0, 100)),
    call('hwb(', hue, channel(0, 100), channel(0, 100)),
    call('lab(', channel(0, 100), channel(-125, 125), channel(-125, 125)),
    call('lch(', channel(0, 100), channel(0, 150), hue),
    call('oklab(', channel(0, 1), channel(-0.4, 0.4), channel(-0.4, 0.4)),
    call('oklch(', channel(0, 1), channel(0, 0.4), hue),
  );
  const colors = [
    ...fc.sample(opaque, { numRuns: 2000, seed: 20 }),
    ...Object.keys(NAMED_COLORS),
    'rgb(1 2 3 / 50%)',
    'oklch(1 0 0/.25)',
  ];
  const pairs = colors.map((color) => [color, toMuiColor(color)]);
  assert.deepEqual(
    pairs.filter(([, ours]) => !/^(#\w{6}|rgba?\(\d+, [\d., ]+\))$/.test(ours)),
    [],
  );

  const page = await browser.newPage();
  const different = await page.evaluate((all) => {
    const canvas = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
    function paint(color) {
      canvas.clearRect(0, 0, 1, 1);
      canvas.fillStyle = color;
      canvas.fillRect(0, 0, 1, 1);
      return [...canvas.getImageData(0, 0, 1, 1).data];
    }
    return all.filter((pair) => {
      const [theirs, ours] = pair.map(paint);
      return theirs.some((value, at) => Math.abs(value - ours[at]) > 1);
    });
  }, pairs);
  assert.deepEqual(different, []);

  const beyondUs = [
    'var(--a)',
    'rgb(calc(1) 2 3)',
    'rgb(from red r g b)',
    'constructor(1 2 3)',
    'dark',
  ];
  assert.deepEqual(beyondUs.map(toMuiColor), beyondUs);
});
