import { existsSync } from 'node:fs';
import { dirname, join, posix, relative, sep } from 'node:path';
import { Draft } from './draft.js';
import { readSettings } from './edits.js';
import { PNPM_WORKSPACE, workspacesOf } from './workspaces.js';

/** `berry` is Yarn 2 and later, which shares little but its name with Yarn 1. */
export type Manager = 'npm' | 'yarn' | 'berry' | 'pnpm';

export interface Project {
  /** Where the lockfile belongs. Every other path is relative to it, with forward slashes. */
  root: string;
  /** The root, which is `.`, and then its workspaces. */
  folders: string[];
  /** The one of them in which the command was run. */
  current: string;
  manager: Manager;
  /** The manager's major version, where the project tells it. */
  major: number | undefined;
  /** It may not exist. */
  lockfile: string;
}

// npm prefers a shrinkwrap, and writes a package-lock.json where it finds neither.
const LOCKFILES = {
  npm: ['npm-shrinkwrap.json', 'package-lock.json'],
  yarn: ['yarn.lock'],
  pnpm: ['pnpm-lock.yaml'],
};

export type Program = keyof typeof LOCKFILES;

export const PROGRAMS = Object.keys(LOCKFILES) as Program[];

export const programOf = (manager: Manager): Program => (manager === 'berry' ? 'yarn' : manager);

export const manifestOf = (folder: string): string => posix.join(folder, 'package.json');

/** `folder`, and every folder above it. */
export function ancestors(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...ancestors(dirname(folder))];
}

const lockfileIn = (root: string, program: Program): string | undefined =>
  LOCKFILES[program].find((file) => existsSync(join(root, file)));

const pathFrom = (root: string, folder: string): string =>
  relative(root, folder).split(sep).join('/') || '.';

function findProgram(root: string, pinned: string | undefined): Program {
  const named = PROGRAMS.find((program) => program === pinned);
  if (named) return named;
  if (pinned) throw new Error(`This project uses ${pinned}. swap knows npm, Yarn and pnpm.`);

  const [first, second] = PROGRAMS.filter((program) => lockfileIn(root, program));
  if (first && second) {
    throw new Error(
      `There is a ${lockfileIn(root, first)} and a ${lockfileIn(root, second)}. ` +
        `Say which one counts, with --manager ${first} or --manager ${second}.`,
    );
  }
  if (first) return first;

  const has = (...files: string[]): boolean => files.some((file) => existsSync(join(root, file)));
  if (has('bun.lock', 'bun.lockb')) return findProgram(root, 'bun');
  if (has(PNPM_WORKSPACE, 'node_modules/.modules.yaml')) return 'pnpm';
  return has('.yarnrc.yml', 'node_modules/.yarn-integrity') ? 'yarn' : 'npm';
}

function isBerry(files: Draft, pinnedMajor: number | undefined): boolean {
  const lock = files.text('yarn.lock');
  if (lock?.trim()) return /^__metadata:/m.test(lock);
  return pinnedMajor ? pinnedMajor > 1 : files.read('.yarnrc.yml') !== null;
}

/** pnpm notes its version when it installs. */
function lastPnpmMajor(files: Draft): number | undefined {
  const major = /packageManager"?: "?pnpm@(\d+)/.exec(
    files.text('node_modules/.modules.yaml') ?? '',
  );
  return major ? Number(major[1]) : undefined;
}

function hasWorkspace(folder: string, workspace: string): boolean {
  try {
    return workspacesOf(folder).includes(pathFrom(folder, workspace));
  } catch {
    // A folder above the app may hold anything, or be closed to this user.
    return false;
  }
}

export function findProject(cwd: string, chosen?: Program): Project {
  const start = ancestors(cwd).find((folder) => existsSync(join(folder, 'package.json')));
  if (!start)
    throw new Error(`There is no package.json in ${cwd} or above it. Run swap in your app.`);
  const root = ancestors(start).find((folder) => hasWorkspace(folder, start)) ?? start;

  const files = new Draft(root);
  const { packageManager = '' } = readSettings(files, 'package.json');
  const [, pinned, major] = /^(\w+)@(\d+)/.exec(String(packageManager)) ?? [];
  const program = findProgram(root, chosen ?? pinned);
  const pinnedMajor = program === pinned ? Number(major) : undefined;
  return {
    root,
    folders: ['.', ...workspacesOf(root)],
    current: pathFrom(root, start),
    manager: program === 'yarn' && isBerry(files, pinnedMajor) ? 'berry' : program,
    major: pinnedMajor ?? lastPnpmMajor(files),
    lockfile: lockfileIn(root, program) ?? LOCKFILES[program].slice(-1)[0]!,
  };
}
