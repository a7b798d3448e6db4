import { summarise } from './measure.mjs';

export const PEERS = ['react-recompose', 'recompact'];
export const LIBRARIES = ['by hand', 'enfold', 'enfold/recompose', ...PEERS];

export const milliseconds = ({ median, spread }) =>
  `${median.toFixed(2)} ±${Math.round(spread * 100)}%`;

export const times = (ratio) => `${ratio.toFixed(2)}×`;

/** One job's summary, from one library's rounds. */
export const summaryOf = (rounds, job) => summarise(rounds.map((round) => round[job]));

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const lines = [header, header.map(() => '---'), ...rows].map(line);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}
