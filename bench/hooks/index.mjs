// The patterns' hooks beside their peers: production React 19 in Chromium, with real DOM.
import { bundle } from '../bundle.mjs';
import { geometricMean } from '../measure.mjs';
import { pooled } from '../page.mjs';
import { milliseconds, printTable, ratioOf, summaryOf, times } from '../report.mjs';

const JOBS = { mount: 'mount', parent: 'parent update', own: 'own update' };

/** Prints one kind's times, and enfold's over those of the peer with the lowest mean. */
function printKind(title, samples) {
  const results = Object.entries(samples).map(([name, rounds]) => {
    const jobs = Object.keys(JOBS).map((job) => summaryOf(rounds, job));
    return { name, rounds, jobs, mean: geometricMean(jobs.map(({ median }) => median)) };
  });
  const [ours, ...peers] = results;
  const [fastest] = peers.sort((a, b) => a.mean - b.mean);
  const ratios = Object.keys(JOBS).map((job) => ratioOf(ours.rounds, fastest.rounds, job));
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
export async function benchHooks({ rounds, rows = 2000 }) {
  const { samples, browser } = await pooled(await bundle('hooks/jobs.mjs'), rounds, (page, count) =>
    page.evaluate(`bench.measure(${rows}, ${count})`),
  );
  console.log(`\n## Hooks: ${rows} rows, React 19, real DOM in ${browser}`);
  for (const [title, ofKind] of Object.entries(samples)) printKind(title, ofKind);
}
