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

/** How V8 compiles a library differs from page to page by a fifth or more, so several are pooled. */
const ROUNDS_A_PAGE = 8;

/**
 * Spreads `rounds` over fresh pages. `sample(page, rounds)` returns lists of samples, by group and
 * name, and these are joined.
 */
export async function pooled(script, rounds, sample) {
  const samples = {};
  let browser;
  for (let left = rounds; left > 0; left -= ROUNDS_A_PAGE) {
    const groups = await withPage(script, (page, name) => {
      browser = name;
      return sample(page, Math.min(left, ROUNDS_A_PAGE));
    });
    for (const [group, lists] of Object.entries(groups)) {
      for (const [name, list] of Object.entries(lists)) {
        ((samples[group] ??= {})[name] ??= []).push(...list);
      }
    }
  }
  return { samples, browser };
}
