#!/usr/bin/env node
import { join } from 'node:path';
import { run } from './run.js';

/** Prints by itself, and gives the exit code. */
type Command = (args: string[], cwd: string) => Promise<number>;

// Loaded on demand, so that no command waits for the code of another.
const COMMANDS: Record<string, () => Promise<{ command: Command }>> = {
  migrate: () => import('./migrate/command.js'),
  swap: () => import('./swap/command.js'),
};

async function main(args: string[], cwd: string): Promise<number> {
  const [name, ...rest] = args;
  const load = new Map(Object.entries(COMMANDS)).get(name ?? '');
  if (load) return (await load()).command(rest, cwd);

  // Built as dist/cjs/cli/main.js.
  const { ok, text } = run(args, cwd, join(__dirname, '../../../recipes'));
  if (ok) console.log(text);
  else console.error(text);
  return ok ? 0 : 1;
}

main(process.argv.slice(2), process.cwd()).then((code) => {
  process.exitCode = code;
});
