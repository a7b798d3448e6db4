// What a browser cannot show: server rendering, the heap, and how cost grows.
import { setTimeout } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';
import { JSDOM } from 'jsdom';
import { scriptOf } from '../bundle.mjs';
import { geometricMean, interleave, summarise } from '../measure.mjs';
import { LIBRARIES, milliseconds, printTable, summaryOf, times } from '../report.mjs';
import { USES } from './chains.mjs';

async function load(entry, options) {
  // React needs a container.
  globalThis.window ??= new JSDOM().window;
  globalThis.document ??= window.document;
  globalThis.navigator ??= window.navigator;
  return runInThisContext(await scriptOf(entry, options));
}

async function heapOf(list) {
  const used = async () => {
    await setTimeout(20);
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const samples = [];
  while (samples.length < 5) {
    const before = await used();
    const { unmount } = list.mount();
    samples.push((await used()) - before);
    unmount();
  }
  return summarise(samples).median;
}

export async function benchNode({ rows, rounds, libraries = LIBRARIES }) {
  const loaded = [];
  for (const library of libraries)
    loaded.push([library, await load('chains/jobs.mjs', { library })]);
  const listsOf = (chain, count) =>
    Object.fromEntries(loaded.map(([name, { listOf }]) => [name, listOf(chain, count).onServer]));
  for (const chain in USES) await interleave(listsOf(chain, 200), 0);

  const [server, heap] = [[], []];
  for (const chain in USES) {
    const samples = await interleave(listsOf(chain, rows), rounds);
    server.push([chain, ...libraries.map((name) => summaryOf(samples[name], 'server'))]);
    const sizes = [];
    for (const [, { listOf }] of loaded)
      sizes.push(await heapOf(listOf(chain, rows, { empty: true })));
    heap.push([chain, ...sizes.map((size) => Math.round(size / rows))]);
  }
  const means = libraries.map((_, at) =>
    times(geometricMean(server.map(([, ...all]) => all[at].median / all[0].median))),
  );
  printTable(
    `renderToString of ${rows} rows, React 19`,
    ['ms', ...libraries],
    [
      ...server.map(([chain, ...all]) => [chain, ...all.map(milliseconds)]),
      ['over by hand, geometric mean', ...means],
    ],
  );
  printTable('Heap that a mounted row retains, React 19', ['bytes', ...libraries], heap);
}

export async function benchGrowth({ rows, rounds }) {
  const print = (title, unit, samples) => {
    const jobs = Object.keys(Object.values(samples)[0][0]);
    const cells = (all) => jobs.map((job) => milliseconds(summaryOf(all, job)));
    printTable(
      title,
      [unit, ...jobs],
      Object.entries(samples).map(([name, all]) => [name, ...cells(all)]),
    );
  };
  const lists = {};
  for (const library of ['enfold', 'by hand']) {
    const { listOf } = await load('chains/jobs.mjs', { library });
    for (const count of [rows, rows * 10])
      lists[`${library}, ${count} rows`] = listOf('form', count).onServer;
  }
  print('The chain "form" by rows', 'ms', await interleave(lists, rounds / 3));

  const { historyOf } = await load('growth.mjs');
  const histories = { '1000 entries': historyOf(1000), '100000 entries': historyOf(100_000) };
  print('useHistory by entries', 'µs', await interleave(histories, rounds));
}
