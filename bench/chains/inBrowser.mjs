// The headline: five chains in production React 19, with real DOM in Chromium.
import { writeFileSync } from 'node:fs';
import { scriptOf } from '../bundle.mjs';
import { chartOf } from '../chart.mjs';
import { geometricMean, interleave } from '../measure.mjs';
import { withPage } from '../page.mjs';
import { LIBRARIES, milliseconds, PEERS, printTable, summaryOf, times } from '../report.mjs';
import { USES } from './chains.mjs';

/** A row for each job of each chain, with every library's summary. */
async function measure(page, { rows, rounds }) {
  await page.evaluate('globalThis.libraries = {}');
  for (const library of LIBRARIES) {
    const jobs = await scriptOf('chains/jobs.mjs', { library });
    await page.evaluate(`void (libraries['${library}'] = ${jobs})`);
  }
  const listsOf = (chain, count) =>
    `Object.fromEntries(Object.entries(libraries).map(([name, { listOf }]) => [name, listOf('${chain}', ${count})]))`;
  // As in an app, each library's code has seen many shapes of props before it is timed.
  for (const chain in USES) await page.evaluate(`(${interleave})(${listsOf(chain, 200)}, 0)`);

  const results = [];
  for (const chain in USES) {
    const samples = await page.evaluate(`(${interleave})(${listsOf(chain, rows)}, ${rounds})`);
    for (const job in samples.enfold[0]) {
      const of = Object.fromEntries(LIBRARIES.map((name) => [name, summaryOf(samples[name], job)]));
      results.push({ chain, job, of });
    }
  }
  return results;
}

export const benchChains = (options) =>
  withPage('', async (page, browser) => {
    const results = await measure(page, options);
    const ratio = ({ of }, name, base = 'by hand') => of[name].median / of[base].median;
    const meanOf = (some, name, base) => geometricMean(some.map((row) => ratio(row, name, base)));
    const others = LIBRARIES.slice(1);
    printTable(
      `Chains: ${options.rows} rows, React 19, real DOM in ${browser}; time over that by hand`,
      ['chain', 'job', 'by hand, ms', ...others],
      [
        ...results.map((row) => [
          row.chain,
          row.job,
          milliseconds(row.of['by hand']),
          ...others.map((name) => times(ratio(row, name))),
        ]),
        ['all', 'geometric mean', '', ...others.map((name) => times(meanOf(results, name)))],
      ],
    );
    const lead = Math.min(...PEERS.map((peer) => meanOf(results, peer, 'enfold')));
    const lost = results.filter((row) => ratio(row, 'enfold', 'react-recompose') > 1);
    console.log(`\nBest peer ÷ enfold: ${times(lead)}`);
    console.log(
      `Slower than react-recompose: ${lost.map(({ chain, job }) => `${chain} ${job}`).join(', ') || 'none'}`,
    );

    if (!options.chart) return;
    const panel = (title, some) => [title, LIBRARIES.map((name) => [name, meanOf(some, name)])];
    const panels = Object.keys(USES).map((chain) =>
      panel(
        chain,
        results.filter((row) => row.chain === chain),
      ),
    );
    const svg = chartOf('Time over hand-written hooks in Chromium, shorter is faster', [
      panel('all five chains', results),
      ...panels,
    ]);
    writeFileSync(new URL('../../docs/images/performance.svg', import.meta.url), svg);
  });
