import { join } from 'node:path';
import { readIfThere } from './draft.js';
import type { Draft } from './draft.js';
import { compareLocks, readLock } from './lock.js';
import type { Lock } from './lock.js';
import { keepNpmInventory, npmModes, uninstallRecomposes } from './npm.js';
import { lockfileVersion } from './npmLock.js';
import { cause, runProgram } from './program.js';
import { programOf } from './project.js';
import type { Manager, Project } from './project.js';
import { findStandIn } from './record.js';
import { listOf } from './report.js';

export interface Install {
  project: Project;
  draft: Draft;
  /** The user's own arguments for the install. */
  flags: string[];
  /** The versions that must hold. Missing in a project without a lockfile. */
  baseline: Lock | undefined;
  mayAddPackages: boolean;
  /** May add to the draft after the install, and tells whether that calls for another. */
  amend?: () => boolean;
  /** Throws if the installed project is not as it should be. */
  verify?: () => Promise<void>;
}

// Where `CI` is set, Yarn 4 and pnpm would refuse to change the lockfile.
const FLAGS: Record<Manager, string[]> = {
  npm: ['--no-audit', '--no-fund'],
  yarn: ['--non-interactive'],
  berry: ['--no-immutable'],
  pnpm: ['--no-frozen-lockfile'],
};

async function checkVersion({ manager, root, lockfile }: Project): Promise<void> {
  const program = programOf(manager);
  const result = await runProgram([program, '--version'], root);
  if (!result.ok) throw new Error(`${program} --version failed:\n${cause(result)}`);
  const version = result.stdout.trim();
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (manager === 'npm' && (major < 8 || (major === 8 && minor < 3))) {
    throw new Error(`npm ${version} has no overrides. Use npm 8.3 or later.`);
  }
  if (program === 'yarn' && major > 1 !== (manager === 'berry')) {
    const wanted = manager === 'berry' ? 'Yarn 2 or later' : 'Yarn 1';
    throw new Error(`${lockfile} is for ${wanted}, but yarn here is ${version}.`);
  }
}

/** The lockfile as it is on the disk. */
export function currentLock({ root, manager, lockfile }: Project): Lock | undefined {
  const bytes = readIfThere(join(root, lockfile));
  return bytes ? readLock(manager, bytes.toString()) : undefined;
}

function checkOtherPackages({ project, baseline, mayAddPackages }: Install): void {
  const lock = currentLock(project);
  if (!baseline || !lock) return;
  const { changed, added } = compareLocks(baseline, lock);
  const differences = mayAddPackages ? changed : [...changed, ...added];
  if (!differences.length) return;
  throw new Error(
    `The install changed other packages:\n${listOf(differences)}\n` +
      `${project.lockfile} may be out of date. Run your usual install, commit that, and try again.`,
  );
}

async function runInstall(
  { project, flags }: Install,
  more: string[],
  signal?: AbortSignal,
): Promise<void> {
  const program = programOf(project.manager);
  const args = ['install', ...FLAGS[project.manager], ...more, ...flags];
  const result = await runProgram([program, ...args], project.root, signal);
  if (!result.ok) throw new Error(`${program} install failed:\n${cause(result)}`);
}

/** Updates npm's lockfile alone, in the first mode that leaves the rest of it as it is. */
async function findNpmMode(install: Install, signal: AbortSignal): Promise<string[]> {
  const lock = install.draft.text(install.project.lockfile);
  // Left to itself, npm turns version 1 into 3, which npm 6 cannot read. It reads 2, and 1 will not
  // do for the stand-in: `npm ci` refuses a tarball in it.
  const isSwap = findStandIn(install.draft) !== undefined;
  const format =
    lock && lockfileVersion(lock) === 1 ? [`--lockfile-version=${isSwap ? 2 : 1}`] : [];
  // The plain mode passes any file that stays at version 1, and rewrites it as if it had peers.
  const modes = npmModes(lock).filter((mode) => isSwap || !format.length || mode.length);
  const lockOnly = ['--ignore-scripts', lock ? '--package-lock-only' : '--dry-run'];
  const restoreInventory = keepNpmInventory(install.project);
  const errors: Error[] = [];
  for (const mode of modes) {
    try {
      install.draft.save();
      await runInstall(install, [...format, ...mode, ...lockOnly], signal);
      // Version 1 says nothing of peers, so npm meets them only once it has converted the file.
      if (isSwap && format.length)
        await runInstall(install, [...format, ...mode, ...lockOnly], signal);
      checkOtherPackages(install);
      if (isSwap && mode.length) {
        console.log(`This app needs ${mode[0]}, also for npm ci in a fresh clone.`);
      }
      return [...format, ...mode];
    } catch (error) {
      errors.push(error as Error);
      if (!/ERESOLVE|changed other packages/.test((error as Error).message)) throw error;
    } finally {
      restoreInventory();
    }
  }
  // A conflict between peers is what the app has always had, and so not the cause.
  throw errors.find(({ message }) => !message.includes('ERESOLVE')) ?? errors[0];
}

/** Saves the draft and installs. On a failure, puts the files and the packages back, and throws. */
export async function saveAndInstall(install: Install): Promise<void> {
  const { project, draft } = install;
  await checkVersion(project);

  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt);

  let mode: string[] | undefined;
  try {
    console.log(`Installing with ${programOf(project.manager)}...`);
    draft.save();
    mode = project.manager === 'npm' ? await findNpmMode(install, interruption.signal) : [];
    if (project.manager === 'npm' && !install.baseline) uninstallRecomposes(project);
    await runInstall(install, mode, interruption.signal);
    draft.adopt(project.lockfile);
    checkOtherPackages(install);
    if (install.amend?.()) {
      draft.save();
      await runInstall(install, mode, interruption.signal);
      draft.adopt(project.lockfile);
      checkOtherPackages(install);
    }
    await install.verify?.();
    // Yarn 4 reformats package.json as it installs.
    draft.save();
  } catch (error) {
    draft.restore();
    if (mode) await reinstall(install, mode, error as Error);
    throw error;
  } finally {
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  }
}

/** Brings the installed packages back in line with the restored files, or adds to `error` that it could not. */
async function reinstall(install: Install, mode: string[], error: Error): Promise<void> {
  console.log('That did not work. Putting the packages back...');
  try {
    await runInstall(install, mode);
  } catch {
    error.message +=
      '\nThe installed packages may have changed. Run your usual install to put them back.';
  }
  install.draft.restore();
}
