import { execFileSync } from 'node:child_process';
import { chmodSync, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { accessSync, constants, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';

export const MOST_BYTES = 1_000_000;

const SKIPPED = /^(node_modules|flow-typed)$/;

/** Why the command does nothing at all. */
export class Refusal extends Error {}

const isSource = (name: string): boolean =>
  /\.[cm]?[jt]sx?$/.test(name) && !/\.d\.[cm]?ts$/.test(name);

/** What git prints, or nothing outside a repository. */
function git(folder: string, ...args: string[]): string | undefined {
  try {
    return execFileSync('git', ['--literal-pathspecs', ...args], {
      cwd: folder,
      encoding: 'utf8',
      maxBuffer: Infinity,
      stdio: 'pipe',
    });
  } catch {
    return undefined;
  }
}

const folderOf = (path: string): string => (statSync(path).isDirectory() ? path : dirname(path));

/** Throws unless git could undo whatever is written under `paths`. */
export function checkGit(paths: string[]): void {
  for (const folder of new Set(paths.map(folderOf))) {
    const status = git(folder, 'status', '--porcelain', '--untracked-files=normal');
    if (status === undefined)
      throw new Refusal(
        `${folder} is not in a git repository, so nothing could undo the changes. Commit it, or use --dry or --force.`,
      );
    if (status)
      throw new Refusal(
        'The git tree has changes that are not committed. Commit or stash them, or use --dry or --force.',
      );
  }
}

function walk(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules' || entry.name === '.git') return [];
    return entry.isDirectory() ? walk(join(folder, entry.name)) : [join(folder, entry.name)];
  });
}

function list(path: string): string[] {
  const folder = folderOf(path);
  const only = folder === path ? '.' : basename(path);
  const known = git(
    folder,
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
    '--',
    only,
  );
  if (known !== undefined)
    return known
      .split('\0')
      .filter(Boolean)
      .map((name) => join(folder, name));
  return folder === path ? walk(folder) : [path];
}

/** The source files under `paths`, without node_modules, links and what git ignores. */
export function findFiles(paths: string[], cwd: string): string[] {
  const files = paths
    .flatMap((path) => list(realpathSync(path)))
    .filter(
      (file) =>
        isSource(file) &&
        !relative(cwd, file)
          .split(sep)
          .some((name) => SKIPPED.test(name)),
    )
    .filter((file) => lstatSync(file, { throwIfNoEntry: false })?.isFile());
  return [...new Set(files)].sort();
}

/** Keeps a byte-order mark. Throws if the file is too large, or is not UTF-8. */
export function readText(file: string): string {
  if (statSync(file).size > MOST_BYTES) throw new Error('It is larger than 1 MB.');
  const bytes = readFileSync(file);
  const text = bytes.toString('utf8');
  // UTF-16 without a mark is valid UTF-8, with a zero beside each letter.
  if (!Buffer.from(text).equals(bytes) || bytes.subarray(0, 2).includes(0)) {
    throw new Error('It is not UTF-8. Save it as UTF-8, and run this again.');
  }
  return text;
}

/** For a look at a file that is reported elsewhere if it cannot be read. */
export function textOrNothing(file: string): string {
  try {
    return readText(file);
  } catch {
    return '';
  }
}

/** Written aside and then renamed, so that a full disk leaves no half of a file. */
export function writeWhole(file: string, text: string): void {
  accessSync(file, constants.W_OK);
  const aside = join(dirname(file), `.enfold-${process.pid}.tmp`);
  try {
    writeFileSync(aside, text);
    chmodSync(aside, statSync(file).mode);
    renameSync(aside, file);
  } finally {
    rmSync(aside, { force: true });
  }
}
