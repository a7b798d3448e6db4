import { summarise } from './measure.mjs';

export const PEERS = ['react-recompose', 'recompact'];
export const LIBRARIES = ['by hand', 'enfold', 'enfold/recompose', ...PEERS];

export const milliseconds = ({ median, spread }) =>
  `${median.toFixed(2)} ±${Math.round(spread * 100)}%`;

export const times = (ratio) => `${ratio.toFixed(2)}×`;

/** One job's summary, from one library's rounds. */
export const summaryOf = (rounds, job) => summarise(rounds.map((round) => round[job]));

/**
 * One library's time for a job over another's. The two are compared round by round, because a
 * machine's speed drifts less within a round than across them.
 */
export const ratioOf = (rounds, others, job) =>
  summarise(rounds.map((round, index) => round[job] / others[index][job])).median;

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const lines = [header, header.map(() => '---'), ...rows].map(line);
  console.log(`\n### ${title}\n\n${lines.join('\n')}`);
}
