import { after } from 'node:test';
import { launchChromium } from '../../support/chromium.mjs';
import { buildStorybook } from '../support/storybook.mjs';
import { openManager } from '../support/tab.mjs';

export const site = await buildStorybook();
export const browser = await launchChromium();

/** Storybook's interface is slow to load, so the checks share one tab of it. */
export const manager = await openManager(browser, site.url, {
  // pages.mjs runs axe on every story already.
  query: '?globals=a11y.manual:!true',
  colorScheme: 'dark',
  permissions: ['clipboard-read', 'clipboard-write'],
});

after(() => Promise.all([browser.close(), site.close()]));
