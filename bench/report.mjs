import { geometricMean, JOBS, summarise } from './measure.mjs';

export const PEERS = ['recompose', 'react-recompose', 'recompact'];

/** Samples by library, as `{ mount: { median, spread }, ..., mean, heap }` by library. */
export function resultsOf(samples, heaps = {}) {
  return Object.fromEntries(
    Object.entries(samples).map(([name, rounds]) => {
      const jobs = JOBS.map((job) => [job, summarise(rounds.map((times) => times[job]))]);
      const mean = geometricMean(jobs.map(([, { median }]) => median));
      return [name, { ...Object.fromEntries(jobs), mean, heap: heaps[name] }];
    }),
  );
}

export const milliseconds = ({ median, spread }) =>
  `${median.toFixed(2)} ±${Math.round(spread * 100)}%`;

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const lines = [header, header.map(() => '---'), ...rows].map(line);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}

/** Prints one chain's results, and how enfold compares with the best peer in each column. */
export function printChain(title, results) {
  const rows = Object.entries(results).map(([name, result]) => [
    name,
    ...JOBS.map((job) => milliseconds(result[job])),
    result.mean.toFixed(2),
    result.heap ? Math.round(result.heap) : '',
  ]);
  const times = (ratio) => (ratio ? `${ratio.toFixed(2)}×` : '');
  function compare(label, ratioOf) {
    const ratios = JOBS.map((job) => ratioOf((result) => result[job].median));
    const heap = ratioOf((result) => result.heap);
    rows.push([label, ...ratios.map(times), times(geometricMean(ratios)), times(heap)]);
  }
  const peers = PEERS.map((name) => results[name]).filter(Boolean);
  if (peers.length) {
    compare('best peer ÷ enfold', (of) => Math.min(...peers.map(of)) / of(results.enfold));
  }
  compare('enfold ÷ by hand', (of) => of(results.enfold) / of(results['by-hand']));
  printTable(title, ['ms', ...JOBS, 'geometric mean', 'heap, B a row'], rows);
}
