import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.mjs';
import { assertRegistry } from './support/registry.mjs';
import { startStorybook } from './support/storybook.mjs';
import { visitManager } from './support/visit.mjs';

const site = await startStorybook();
const browser = await launchChromium();
after(() => Promise.all([browser.close(), site.close()]));

test('storybook dev renders a story, and plays it', () =>
  visitManager(browser, site.url, '/story/patterns-state--hook', (page, preview) =>
    preview.getByText('4 seats').waitFor(),
  ));

test('storybook dev serves the shadcn items', () => assertRegistry(site.url));
