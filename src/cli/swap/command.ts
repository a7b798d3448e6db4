import { realpathSync } from 'node:fs';
import { HELP, parseOptions } from './options.js';
import { findProject } from './project.js';
import { swap } from './swap.js';
import { undo } from './undo.js';

async function execute(args: string[], cwd: string): Promise<string[]> {
  const options = parseOptions(args);
  if (options.help) return [HELP];
  const project = findProject(realpathSync(cwd), options.manager);
  return options.undo ? undo(project, options) : swap(project, options);
}

/** `enfold swap`. Prints by itself, and gives the exit code. */
export async function command(args: string[], cwd: string): Promise<number> {
  try {
    console.log((await execute(args, cwd)).join('\n'));
    return 0;
  } catch (error) {
    console.error(`enfold swap: ${(error as Error).message}\nYour files are as they were.`);
    return 1;
  }
}
