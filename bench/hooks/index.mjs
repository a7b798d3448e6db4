// The patterns' hooks beside their peers: production React 19 in Chromium, with real DOM.
import { launchChromium } from '../../__tests__/support/chromium.mjs';
import { serve } from '../../__tests__/support/page.mjs';
import { bundle } from '../bundle.mjs';
import { geometricMean, summarise } from '../measure.mjs';
import { milliseconds, printTable } from '../report.mjs';

const ROWS = 2000;
const JOBS = { mount: 'mount', parent: 'parent update', own: 'own update' };

/** Without these, Chromium rounds `performance.now()` to a tenth of a millisecond. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/** Prints one kind's times, and enfold's over those of the peer with the lowest mean. */
function printKind(title, samples) {
  const results = Object.entries(samples).map(([name, rounds]) => {
    const jobs = Object.keys(JOBS).map((job) => summarise(rounds.map((times) => times[job])));
    return { name, jobs, mean: geometricMean(jobs.map(({ median }) => median)) };
  });
  const [ours, ...peers] = results;
  const [fastest] = peers.sort((a, b) => a.mean - b.mean);
  const ratios = ours.jobs.map(({ median }, job) => median / fastest.jobs[job].median);
  const times = (ratio) => `${ratio.toFixed(2)}×`;
  printTable(
    title,
    ['ms', ...Object.values(JOBS), 'geometric mean'],
    [
      ...results.map(({ name, jobs, mean }) => [name, ...jobs.map(milliseconds), mean.toFixed(2)]),
      [`enfold ÷ ${fastest.name}`, ...ratios.map(times), times(geometricMean(ratios))],
    ],
  );
}

/** Prints a Markdown table for each kind of hook. Throws if any row of any library is wrong. */
export async function benchHooks({ rounds }) {
  const site = await serve({ script: await bundle('hooks/jobs.mjs'), headers: ISOLATED });
  let browser;
  try {
    browser = await launchChromium();
    const page = await browser.newPage();
    await page.goto(site.url);
    const kinds = await page.evaluate(`bench.measure(${ROWS}, ${rounds})`);
    console.log(`\n## Hooks: ${ROWS} rows, React 19, real DOM in Chromium ${browser.version()}`);
    for (const [title, samples] of Object.entries(kinds)) printKind(title, samples);
  } finally {
    site.close();
    await browser?.close();
  }
}
