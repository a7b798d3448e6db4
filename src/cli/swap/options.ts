import { parseArgs } from 'node:util';
import { PROGRAMS } from './project.js';
import type { Program } from './project.js';

export const HELP = `Makes every import of recompose, in your app and in its dependencies, resolve to
enfold/recompose. Run it inside an app that has enfold installed. It edits
package.json, installs, and checks the result. If a step fails, it puts the files back.

Usage
  npx enfold swap [options] [-- arguments for the install]

Options
  --dry           Show the changes, and write nothing
  --no-install    Write the files, and skip the install and its checks
  --undo          Go back to recompose
  --prune         Also drop the packages that came with recompose, such as fbjs
  --manager name  npm, yarn or pnpm, for a project with more than one lockfile
  -h, --help      Show this text

Example
  npx enfold swap -- --ignore-scripts`;

const OPTIONS = {
  dry: { type: 'boolean' },
  'no-install': { type: 'boolean' },
  undo: { type: 'boolean' },
  prune: { type: 'boolean' },
  manager: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface Options {
  help: boolean;
  dry: boolean;
  install: boolean;
  undo: boolean;
  prune: boolean;
  manager: Program | undefined;
  /** What follows `--`, for the package manager. */
  flags: string[];
}

function parse(args: string[]) {
  try {
    return parseArgs({ args, options: OPTIONS }).values;
  } catch (cause) {
    // Node goes on to give advice that does not apply here.
    const [problem] = (cause as Error).message.split(/\.\s/);
    throw Object.assign(new Error(`${problem}. See enfold swap --help.`), { cause });
  }
}

export function parseOptions(args: string[]): Options {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const values = parse(args.slice(0, end));
  const { help = false, dry = false, undo = false, prune = false } = values;
  const manager = PROGRAMS.find((program) => program === values.manager);
  if (values.manager !== undefined && !manager) {
    throw new Error(`--manager takes npm, yarn or pnpm, and not "${values.manager}".`);
  }
  if (undo && prune) throw new Error('--prune does not go with --undo.');
  return {
    help,
    dry,
    undo,
    prune,
    manager,
    install: !values['no-install'],
    flags: args.slice(end + 1),
  };
}
