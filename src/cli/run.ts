import { parseArgs } from 'node:util';
import { add } from './add.js';
import { readRecipes } from './catalog.js';
import type { Recipe } from './catalog.js';

const HELP = `enfold's commands. Run them inside a project that has enfold installed.

Recipes: files to copy into your project. These need no network.
  npx enfold list
  npx enfold add <recipe...> [--dir folder] [--force]

Leaving recompose. Each has its own --help.
  npx enfold swap     Make every import of recompose resolve to enfold
  npx enfold migrate  Rewrite recompose's chains as hooks

Options of add
  --dir folder  Where to write. Default: src/recipes, or recipes if there is no src
  --force       Overwrite files that differ from the recipe
  -h, --help    Show this text`;

const OPTIONS = {
  dir: { type: 'string' },
  force: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

export interface Outcome {
  /** Whether `text` is a result, and not an error. */
  ok: boolean;
  text: string;
}

function list(recipes: Recipe[]): string[] {
  const width = Math.max(...recipes.map(({ name }) => name.length));
  return recipes.map(({ name, description }) => `${name.padEnd(width)}  ${description}`);
}

function execute(args: string[], cwd: string, recipesFolder: string): string[] {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [command = 'help', ...names] = positionals;
  if (values.help || command === 'help') return [HELP];
  if (command === 'add') return add(names, readRecipes(recipesFolder), { ...values, cwd });
  if (command !== 'list') {
    const others = 'To leave recompose, use swap or migrate.';
    throw new Error(`There is no command "${command}". Use list or add. ${others}`);
  }
  if (args.length > 1) throw new Error('list takes no arguments.');
  return list(readRecipes(recipesFolder));
}

function explain({ message, code, syscall }: NodeJS.ErrnoException): string {
  // Node goes on to give advice on `--` that does not apply here.
  if (code?.startsWith('ERR_PARSE_ARGS')) return `${message.split(/\.\s/)[0]}. See enfold --help.`;
  return syscall ? `${message}\nCheck that --dir is a folder that you may write to.` : message;
}

/** The help and the commands for recipes, apart from the process around them. */
export function run(args: string[], cwd: string, recipesFolder: string): Outcome {
  try {
    return { ok: true, text: execute(args, cwd, recipesFolder).join('\n') };
  } catch (error) {
    const outcome = args.includes('add') ? '\nNothing was written.' : '';
    return { ok: false, text: `enfold: ${explain(error as Error)}${outcome}` };
  }
}
