import { existsSync, lstatSync, mkdirSync, mkdtempSync } from 'node:fs';
import { renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Recipe } from './catalog.js';

/** Writes every file into `folder`, or on a failure puts everything back as it was and throws. */
export function writeAll(folder: string, files: Pick<Recipe, 'file' | 'source'>[]): void {
  const undos: (() => void)[] = [];

  function makeFolder(path: string): void {
    if (existsSync(path)) return;
    if (dirname(path) !== path) makeFolder(dirname(path));
    mkdirSync(path);
    undos.push(() => rmdirSync(path));
  }

  function move(from: string, to: string): void {
    renameSync(from, to);
    undos.push(() => renameSync(to, from));
  }

  try {
    makeFolder(folder);
    // Written aside first, so that a full disk leaves no half of a file. On the same disk, so that
    // a rename can move it.
    const aside = mkdtempSync(join(folder, '.enfold-'));
    const clear = (): void => rmSync(aside, { recursive: true });
    undos.push(clear);
    for (const { file, source } of files) writeFileSync(join(aside, file), source);
    for (const { file } of files) {
      const target = join(folder, file);
      if (lstatSync(target, { throwIfNoEntry: false })) move(target, join(aside, `${file}.old`));
      move(join(aside, file), target);
    }
    undos.length = 0;
    clear();
  } finally {
    for (const undo of undos.reverse()) undo();
  }
}
