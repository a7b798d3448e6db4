import { existsSync, realpathSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { isOfInterest } from '../../migrate/index.js';
import { appFinder, isOlder } from './app.js';
import type { App } from './app.js';
import { Refusal, checkGit, findFiles, readText } from './files.js';
import { migrateFile } from './migrateFile.js';
import type { FileResult } from './migrateFile.js';
import { projectFinder } from './survey.js';
import { asText, summarise } from './report.js';
import type { Skipped } from './report.js';

const HELP = `Rewrites recompose's chains as hooks that behave the same. A chain that it cannot
be sure of stays, and is reported with the reason.

Usage
  npx enfold migrate [paths...] [--dry] [--json] [--force]

It reads the JavaScript, Flow and TypeScript files under the paths, or under this
folder, up to 1 MB each. It skips node_modules and what git ignores.

Options
  --dry       Print a diff, and write nothing
  --json      Print the report as JSON
  --force     Write even if the git tree has changes, or there is none
  -h, --help  Show this text`;

const OPTIONS = {
  dry: { type: 'boolean' },
  json: { type: 'boolean' },
  force: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** One line that a terminal rewrites, and a line every few seconds in a log. */
function progress(total: number): (done: number) => void {
  const { stderr } = process;
  let last = 0;
  return (done) => {
    if (done < total && Date.now() - last < (stderr.isTTY ? 100 : 5000)) return;
    last = Date.now();
    const line = `Migrating: ${done} of ${total} files`;
    stderr.write(stderr.isTTY ? `\r${line}${done < total ? '' : '\n'}` : `${line}\n`);
  };
}

function missing(app: App, { packages, converted }: FileResult): string[] {
  const absent = packages.filter((name) => name !== 'react' && !app.dependencies[name]);
  const needsHooks =
    converted > 0 && packages.some((name) => name === 'react' || name === 'enfold');
  return needsHooks && isOlder(app, 'react', 16, 14) ? [...absent, 'react 16.14 or later'] : absent;
}

/** Older versions call a function component directly, where its hooks would throw. */
const keepsEagerRecompose = (app: App, { usesRecompose }: FileResult): boolean =>
  usesRecompose && isOlder(app, 'recompose', 0, 26);

async function run(args: string[], cwd: string): Promise<number> {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) {
    console.log(HELP);
    return 0;
  }
  const roots = (positionals.length > 0 ? positionals : ['.']).map((path) => {
    if (!existsSync(resolve(cwd, path))) throw new Refusal(`There is no file or folder "${path}".`);
    return resolve(cwd, path);
  });
  const isDry = !!values.dry;
  if (!isDry && !values.force) checkGit(roots);

  const nameOf = (path: string): string => relative(cwd, path).split(sep).join('/');
  const skipped: Skipped[] = [];
  const skip = (path: string, error: unknown): void => {
    const { message } = error as Error;
    skipped.push({
      file: nameOf(path),
      message: error instanceof SyntaxError ? `It does not parse: ${message}` : message,
    });
  };
  const paths = findFiles(roots, cwd);
  const relevant = paths.filter((path) => {
    try {
      return isOfInterest(readText(path));
    } catch (error) {
      skip(path, error);
      return false;
    }
  });

  // The whole of the working folder, because what lies outside the paths may use what is inside.
  const around = positionals.length > 0 ? findFiles([cwd, ...roots], cwd) : paths;
  const appOf = appFinder();
  const projectAround = projectFinder(around, appOf, nameOf);
  const results: FileResult[] = [];
  const install = new Set<string>();
  const show = progress(relevant.length);
  for (const [index, path] of relevant.entries()) {
    const app = appOf(dirname(path));
    try {
      const result = await migrateFile({
        path,
        file: nameOf(path),
        app,
        project: projectAround(path),
        isDry,
        warn: console.error,
      });
      results.push(result);
      for (const name of missing(app, result)) install.add(name);
      if (keepsEagerRecompose(app, result)) install.add('recompose 0.26 or later');
    } catch (error) {
      skip(path, error);
    }
    show(index + 1);
  }

  const report = summarise(
    results,
    { dry: isDry, install: [...install].sort(), skipped },
    paths.length,
  );
  const diffs = report.changed.flatMap(({ diff }) => diff ?? []);
  console.log(
    values.json ? JSON.stringify(report, null, 2) : [...diffs, asText(report)].join('\n'),
  );
  return skipped.length > 0 ? 2 : 0;
}

/** `enfold migrate`. It prints by itself, and returns the exit code. */
export async function command(args: string[], cwd: string): Promise<number> {
  try {
    return await run(args, realpathSync(cwd));
  } catch (error) {
    const { code, message, syscall } = error as NodeJS.ErrnoException;
    const isUsage = code?.startsWith('ERR_PARSE_ARGS');
    if (!isUsage && !syscall && !(error instanceof Refusal)) throw error;
    // Node goes on to give advice on `--` that does not apply here.
    console.error(
      `enfold migrate: ${isUsage ? `${message.split(/\.\s/)[0]}. See enfold migrate --help.` : message}`,
    );
    return 1;
  }
}
