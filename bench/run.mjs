// npm run bench -- [--only chains,hooks,node,growth] [--rounds 40] [--rows 2000] [--chart]
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { benchChains } from './chains/inBrowser.mjs';
import { benchGrowth, benchNode } from './chains/inNode.mjs';
import { benchHooks } from './hooks/index.mjs';

const PARTS = { chains: benchChains, hooks: benchHooks, node: benchNode, growth: benchGrowth };

const text = (fallback) => ({ type: 'string', default: fallback });
const { values: flags } = parseArgs({
  options: {
    only: text(Object.keys(PARTS).join()),
    rounds: text('40'),
    rows: text('2000'),
    chart: { type: 'boolean' },
  },
});
const options = { rounds: Number(flags.rounds), rows: Number(flags.rows), chart: flags.chart };

console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${options.rounds} rounds`,
);
for (const part of flags.only.split(',')) await PARTS[part](options);
// React's scheduler holds a message port open.
process.exit();
