// Shows that the check in pages.check.mjs can fail, on a Storybook of faulty stories.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { buildStorybook } from './support/storybook.mjs';
import { faultsOf } from './support/visit.mjs';

const site = await buildStorybook('__tests__/stories/fixtures/faults');
const browser = await launchChromium();
after(() => Promise.all([browser.close(), site.close()]));

function check(id, theme) {
  const entry = site.entries.find((each) => each.id === id);
  return faultsOf(browser, site.url, entry, theme);
}

test('a sound story passes', async () => {
  assert.deepEqual(await check('faults--sound', 'dark'), []);
  assert.deepEqual(await check('faults--dark-only-violation', 'light'), []);
});

for (const [id, fault] of Object.entries({
  'faults--render-throws': /^exception: .*Thrown in render/m,
  'faults--assertion-fails': /^exception: playFunctionThrewException/m,
  'faults--late-exception': /^exception: .*Thrown in a timer/m,
  'faults--console-error': /^console: Logged/m,
  'faults--react-warning': /^console: .*unique "key"/m,
  'faults--unnamed-button': /^violation: button-name/m,
  'faults--dark-only-violation': /^violation: color-contrast/m,
  'faults--no-play': /^no play function/m,
  'faults--no-assertion': /^no assertion/m,
  'faults--foreign-request': /^request: http:\/\/localhost/m,
  'faults--too-wide': /^overflow/m,
  'faults-docs--overview': /^violation: button-name/m,
})) {
  test(`${id} fails`, async () => assert.match((await check(id, 'dark')).join('\n'), fault));
}
