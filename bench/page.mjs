import { launchChromium } from '../__tests__/support/chromium.mjs';
import { serve } from '../__tests__/support/page.mjs';

/** Without these, Chromium rounds `performance.now()` to a tenth of a millisecond. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Calls `work` with a Chromium page that has run `script`, and with the browser's name. */
export async function withPage(script, work) {
  const site = await serve({ script, headers: ISOLATED });
  let browser;
  try {
    browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(site.url);
    return await work(page, `Chromium ${browser.version()}`);
  } finally {
    site.close();
    await browser?.close();
  }
}
