import { existsSync, lstatSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import type { Recipe } from './catalog.js';
import { nearest } from './nearest.js';
import { sameText } from './sameText.js';
import { writeAll } from './writeAll.js';

export interface AddOptions {
  cwd: string;
  dir?: string;
  force?: boolean;
}

function choose(names: string[], recipes: Recipe[]): Recipe[] {
  if (!names.length) throw new Error('add needs a recipe. "enfold list" shows them all.');
  const known = recipes.map(({ name }) => name);
  const unknown = names
    .filter((name) => !known.includes(name))
    .map((name) => `There is no recipe "${name}". Nearest: ${nearest(name, known).join(', ')}.`);
  if (unknown.length) throw new Error([...unknown, '"enfold list" shows them all.'].join('\n'));
  return recipes.filter(({ name }) => names.includes(name));
}

function folderFor({ cwd, dir }: AddOptions): string {
  if (dir?.trim() === '') throw new Error('--dir needs a folder, as in --dir src/recipes.');
  const hasSrc = statSync(join(cwd, 'src'), { throwIfNoEntry: false })?.isDirectory();
  const folder = resolve(cwd, dir ?? (hasSrc ? 'src/recipes' : 'recipes'));

  let existing = folder;
  while (!existsSync(existing) && dirname(existing) !== existing) existing = dirname(existing);
  if (statSync(existing).isDirectory()) return folder;
  throw new Error(`${existing} is a file. Give --dir a folder.`);
}

function compare(path: string, source: string): 'new' | 'same' | 'changed' {
  if (!lstatSync(path, { throwIfNoEntry: false })) return 'new';
  if (statSync(path, { throwIfNoEntry: false })?.isFile()) {
    return sameText(readFileSync(path), source) ? 'same' : 'changed';
  }
  throw new Error(`${path} is in the way, and is not a file. Move it, or give another --dir.`);
}

const VERBS = { new: 'Wrote', same: 'Unchanged', changed: 'Overwrote' };

/** Copies all of the named recipes or none, and returns the lines of its report. */
export function add(names: string[], recipes: Recipe[], options: AddOptions): string[] {
  const chosen = choose(names, recipes);
  const folder = folderFor(options);
  const copies = chosen.map((recipe) => {
    const path = join(folder, recipe.file);
    const short = relative(options.cwd, path);
    const shown = short.startsWith('..') || isAbsolute(short) ? path : short;
    return { ...recipe, shown, state: compare(path, recipe.source) };
  });

  const conflicts = copies
    .filter(({ state }) => state === 'changed' && !options.force)
    .map(({ shown }) => `${shown} differs from the recipe.`);
  if (conflicts.length) {
    throw new Error([...conflicts, 'Overwrite with --force, or give another --dir.'].join('\n'));
  }

  const due = copies.filter(({ state }) => state !== 'same');
  if (due.length) writeAll(folder, due);

  const needed = [...new Set(chosen.flatMap(({ packages }) => packages))].sort();
  return [
    ...copies.map(({ state, shown, packages }) => {
      const needs = packages.length ? ` (needs ${packages.join(', ')})` : '';
      return `${VERBS[state]} ${shown}${needs}`;
    }),
    '',
    needed.length
      ? `Install those that the project lacks:\n  npm install ${needed.join(' ')}`
      : 'No package is needed besides enfold and React.',
  ];
}
