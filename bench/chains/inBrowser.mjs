// The headline: five chains in production React 19, with real DOM in Chromium.
import { writeFileSync } from 'node:fs';
import { scriptOf } from '../bundle.mjs';
import { chartOf } from '../chart.mjs';
import { geometricMean, interleave } from '../measure.mjs';
import { pooled } from '../page.mjs';
import {
  LIBRARIES,
  milliseconds,
  PEERS,
  printTable,
  ratioOf,
  summaryOf,
  times,
} from '../report.mjs';
import { USES } from './chains.mjs';

/** The samples of one fresh page, by chain and library. */
async function samplePage(page, scripts, rows, rounds) {
  await page.evaluate('globalThis.libraries = {}');
  for (const [name, script] of scripts)
    await page.evaluate(`void (libraries['${name}'] = ${script})`);
  const run = (chain, count, times) =>
    page.evaluate(`(${interleave})(Object.fromEntries(
        Object.entries(libraries).map(([name, { listOf }]) => [name, listOf('${chain}', ${count})]),
      ), ${times})`);
  // As in an app, each library's code has seen many shapes of props before it is timed.
  for (const chain in USES) await run(chain, 200, 0);
  const samples = {};
  for (const chain in USES) samples[chain] = await run(chain, rows, rounds);
  return samples;
}

/** A row for each job of each chain, with every library's rounds. */
async function measure({ rows, rounds }) {
  const scripts = [];
  for (const library of LIBRARIES)
    scripts.push([library, await scriptOf('chains/jobs.mjs', { library })]);
  const { samples, browser } = await pooled('', rounds, (page, count) =>
    samplePage(page, scripts, rows, count),
  );
  const results = Object.entries(samples).flatMap(([chain, byLibrary]) =>
    Object.keys(byLibrary.enfold[0]).map((job) => ({ chain, job, of: byLibrary })),
  );
  return { results, browser };
}

export async function benchChains(options) {
  const { results, browser } = await measure(options);
  const ratio = ({ of, job }, name, base = 'by hand') => ratioOf(of[name], of[base], job);
  const meanOf = (some, name, base) => geometricMean(some.map((row) => ratio(row, name, base)));
  const others = LIBRARIES.slice(1);
  printTable(
    `Chains: ${options.rows} rows, React 19, real DOM in ${browser}; time over that by hand`,
    ['chain', 'job', 'by hand, ms', ...others],
    [
      ...results.map((row) => [
        row.chain,
        row.job,
        milliseconds(summaryOf(row.of['by hand'], row.job)),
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
}
