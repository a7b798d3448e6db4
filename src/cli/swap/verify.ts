import { join, relative } from 'node:path';
import { currentLock } from './install.js';
import { realRecomposes, topLevelVersions } from './installed.js';
import { cause, runProgram } from './program.js';
import type { Project } from './project.js';
import { listOf } from './report.js';

// No quotes but single ones, and no `%`, so that it also passes through the shell of Windows.
const LOAD = `const { compose } = require('recompose');`;
const COMPARE = `if (compose !== require('enfold/recompose').compose) throw 'It is another copy of enfold.';`;

/** Throws if a real recompose is locked or installed. */
export function checkNoneLeft(project: Project): void {
  const left = [
    ...realRecomposes(project).map((folder) => relative(project.root, folder)),
    ...new Set(
      currentLock(project)?.realRecomposes.map((version) => `${version} in ${project.lockfile}`),
    ),
  ];
  if (!left.length) return;
  throw new Error(
    `The real recompose is still there:\n${listOf(left)}\n` +
      'No override reaches a copy that a package bundles or shrinkwraps. Update or patch that package.',
  );
}

/** Loads `recompose` in a package of the project, as its own code would. */
export async function checkLoads(
  project: Project,
  folder: string,
  hasEnfold: boolean,
): Promise<void> {
  const script = hasEnfold ? LOAD + COMPARE : LOAD;
  // Only a Node that Yarn has started knows Plug'n'Play.
  const node: [string, ...string[]] =
    project.manager === 'berry' ? ['yarn', 'node'] : [process.execPath];
  const result = await runProgram([...node, '-e', script], join(project.root, folder));
  if (result.ok) return;
  const place = folder === '.' ? 'the app' : folder;
  throw new Error(`recompose does not load as enfold/recompose in ${place}:\n${cause(result)}`);
}

/** A manager may hoist another of the versions that its lockfile holds, and not write that down. */
export function movedSince(
  project: Project,
  before: Map<string, string>,
): { name: string; was: string; now: string }[] {
  return [...topLevelVersions(project)].flatMap(([name, now]) => {
    const was = before.get(name);
    return was && was !== now ? { name, was, now } : [];
  });
}

export function checkHoisting(project: Project, before: Map<string, string>): void {
  const changes = movedSince(project, before).map(
    ({ name, was, now }) => `${name}: ${was} → ${now}`,
  );
  if (!changes.length) return;
  throw new Error(
    `The install put other versions at the top of node_modules:\n${listOf(changes)}\n` +
      'Add each to package.json at its old version, install, and try again.',
  );
}
