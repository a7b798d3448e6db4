// What npm needs that the other managers do not.
import { rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { readIfThere } from './draft.js';
import { realRecomposes } from './installed.js';
import type { Project } from './project.js';

/**
 * The ways in which a lockfile may have been made, to be tried in turn. npm does not record the
 * way, and another one adds or drops peer dependencies.
 */
export function npmModes(lock: string | null): string[][] {
  const hasPeers = /"peer": ?true/.test(lock ?? '');
  const [legacy, force] = [['--legacy-peer-deps'], ['--force']];
  return hasPeers ? [[], force, legacy] : [[], legacy, force];
}

/**
 * `--package-lock-only` also rewrites npm's note of what is installed, and the next install would
 * believe it. This gives the function that puts the note back, with the time by which npm judges it.
 */
export function keepNpmInventory({ root }: Project): () => void {
  const file = join(root, 'node_modules/.package-lock.json');
  const content = readIfThere(file);
  if (!content) return () => rmSync(file, { force: true });
  const { atime, mtime } = statSync(file);
  return () => {
    writeFileSync(file, content);
    utimesSync(file, atime, mtime);
  };
}

/** Without a lockfile npm goes by what is installed, and applies no new override to that either. */
export function uninstallRecomposes(project: Project): void {
  for (const folder of realRecomposes(project)) {
    const path = relative(project.root, folder).split(sep);
    // What a link leads to is somebody's source.
    if (path[0] !== '..' && path.includes('node_modules')) rmSync(folder, { recursive: true });
  }
}
