// npm run bench -- [--chains 1,6] [--react 19] [--rounds 40] [--only node,growth,browser] [--chart]
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { runInThisContext } from 'node:vm';
import { JSDOM } from 'jsdom';
import { launchChromium } from '../__tests__/support/chromium.mjs';
import { bundle } from './bundle.mjs';
import { chartOf } from './chart.mjs';
import { interleave, JOBS, summarise } from './measure.mjs';
import { milliseconds, PEERS, printChain, printTable, resultsOf } from './report.mjs';

const ROWS = 2000;

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: flags } = parseArgs({
  options: {
    chains: text('1,3,6,12,foreign,patterns'),
    react: text('18,19'),
    rounds: text('40'),
    only: text('node,growth,browser'),
    chart: { type: 'boolean' },
  },
});
const rounds = Number(flags.rounds);

/** recompose calls `createFactory`, which React 19 has dropped. */
const librariesFor = (major) =>
  ['by-hand', 'enfold', ...PEERS].filter((name) => major < 19 || name !== 'recompose');

const scriptOf = async (entry, options) =>
  `(() => {${await bundle(entry, options)}; return bench})()`;
const load = async (entry, options) => runInThisContext(await scriptOf(entry, options));

async function heapPerRow(list) {
  const used = async () => {
    await setTimeout(20);
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const samples = [];
  while (samples.length < 5) {
    const before = await used();
    const { unmount } = list.mount();
    samples.push(((await used()) - before) / ROWS);
    unmount();
  }
  return summarise(samples).median;
}

async function inNode(major) {
  const libraries = [];
  for (const library of librariesFor(major)) {
    const jobs = await load('jobs.mjs', { major, library });
    // As in an app, each library's code has seen many shapes of props before it is timed.
    for (const chain of jobs.chainNames) jobs.listOf(chain, 200).round();
    libraries.push([library, jobs]);
  }
  for (const chain of flags.chains.split(',')) {
    const lists = {};
    for (const [name, jobs] of libraries) {
      if (jobs.chainNames.includes(chain)) lists[name] = jobs.listOf(chain, ROWS);
    }
    const samples = await interleave(lists, rounds);
    const heaps = {};
    for (const name in lists) heaps[name] = await heapPerRow(lists[name]);
    const results = resultsOf(samples, heaps);
    printChain(`React ${major}, chain: ${chain}`, results);
    if (flags.chart && chain === '6' && major === 18) {
      const title = '2,000 rows, six links, React 18: median milliseconds, shorter is faster';
      writeFileSync(
        new URL('../docs/images/performance.svg', import.meta.url),
        chartOf(title, results),
      );
    }
  }
}

async function growth() {
  const print = (title, unit, jobs, samples) =>
    printTable(
      title,
      [unit, ...jobs],
      Object.entries(samples).map(([name, all]) => [
        name,
        ...jobs.map((job) => milliseconds(summarise(all.map((times) => times[job])))),
      ]),
    );
  const lists = {};
  for (const library of ['enfold', 'by-hand']) {
    const { listOf } = await load('jobs.mjs', { library });
    for (const rows of [ROWS, ROWS * 10]) lists[`${library}, ${rows} rows`] = listOf('6', rows);
  }
  print('React 19, chain: 6, by rows', 'ms', JOBS, await interleave(lists, rounds / 3));

  const { historyOf } = await load('growth.mjs');
  const histories = { '1000 entries': historyOf(1000), '100000 entries': historyOf(100_000) };
  print(
    'React 19, useHistory',
    'µs',
    ['push', 'undo', 'redo'],
    await interleave(histories, rounds),
  );
}

async function inBrowser() {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.evaluate('globalThis.lists = {}');
    for (const library of librariesFor(19)) {
      const jobs = await scriptOf('jobs.mjs', { library });
      await page.evaluate(`void (lists['${library}'] = ${jobs}.listOf('6', ${ROWS}, true))`);
    }
    const samples = await page.evaluate(`(${interleave})(lists, ${rounds})`);
    printChain(`React 19, chain: 6, real DOM in Chromium ${browser.version()}`, resultsOf(samples));
  } finally {
    await browser.close();
  }
}

// React needs a container; the rows draw nothing into it.
globalThis.window = new JSDOM().window;
globalThis.document = window.document;
globalThis.navigator ??= window.navigator;

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${rounds} rounds`);
const parts = flags.only.split(',');
if (parts.includes('node')) for (const major of flags.react.split(',')) await inNode(Number(major));
if (parts.includes('growth')) await growth();
if (parts.includes('browser')) await inBrowser();
// React's scheduler holds a message port open.
process.exit();
