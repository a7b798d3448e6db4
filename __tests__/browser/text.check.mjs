// Chromium's own parsers judge whether text stays text in what the server renders.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import fc from 'fast-check';
import { launchChromium } from '../support/chromium.mjs';
import { importBundle } from '../support/page.mjs';

const { renderText } = await importBundle(new URL('fixtures/theme/server.jsx', import.meta.url));
const browser = await launchChromium();
after(() => browser.close());
const page = await browser.newPage();
await page.route('**', (route) => route.abort());

const { FC_SEED = '20', FC_RUNS = '800' } = process.env;
const runs = { seed: FC_SEED === 'random' ? Date.now() : +FC_SEED, numRuns: +FC_RUNS };

const PIECES = [
  ...'"\'()[]{};\\/*<!#@ \n\r\f\0\u00a0a1-',
  ...['url(', 'URL( ', 'u\\72 l(', '\\41', '/*', '*/', '<!--', '</style>', '\r\n', '")', 'f('],
  ...[';position:fixed;', '}p{position:fixed}'],
];
const hostile = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 7 });
const place = fc.constantFrom('token', 'bare', 'twice', 'call', 'string', 'url');

// Too rare to be drawn: each looks well formed to a scanner that knows less than the browser.
const examples = [
  'url(a"b);position:fixed;a:")',
  'u\\72 l(a"b);position:fixed;a:")',
  '<!--url(a"b);position:fixed;a:")',
  'xurl(/*)',
  '"a\n;position:fixed;"',
  'a\\ ',
  '"</style><b>"',
].map((text) => [text, 'token']);

function parse(html) {
  document.body.innerHTML = html;
  const { cssRules } = document.querySelector('style').sheet;
  const others = (style) => [...style].filter((name) => name !== '--it');
  return {
    elements: document.body.querySelectorAll('*').length,
    rules: cssRules.length,
    sheet: others(cssRules[0].style).map((name) => name.replace(/^--name-.*/s, '--name')),
    attribute: others(document.querySelector('p').style),
  };
}

test('no text adds or removes an element, a rule or a declaration', async () => {
  const expected = await page.evaluate(parse, renderText('plain', 'bare'));
  assert.deepEqual(expected.attribute, ['top', 'left']);
  await fc.assert(
    fc.asyncProperty(hostile, place, async (text, where) => {
      assert.deepEqual(await page.evaluate(parse, renderText(text, where)), expected);
    }),
    { ...runs, examples },
  );
});

test('text in a CSS string is shown as it was given', async () => {
  function contents([html, text]) {
    document.body.innerHTML = html;
    const target = document.querySelector('p');
    const shown = (content) => ((target.style.content = content), getComputedStyle(target).content);
    return [shown('var(--it)'), shown(`"${CSS.escape(text)}"`)];
  }
  await fc.assert(
    fc.asyncProperty(hostile, async (text) => {
      const [ours, chromiums] = await page.evaluate(contents, [renderText(text, 'string'), text]);
      assert.equal(ours, chromiums);
    }),
    { ...runs, numRuns: runs.numRuns / 5 },
  );
});
