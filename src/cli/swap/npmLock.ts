import { isObject, lineEnd, objectAt, parseJson } from './json.js';
import type { JsonObject } from './json.js';
import { STAND_IN } from './standIn.js';

const parse = (text: string): JsonObject => parseJson("npm's lockfile", text);

export const lockfileVersion = (text: string): number => Number(parse(text).lockfileVersion ?? 1);

/** Version 1 nests its entries. This gives them as later versions do: by their folders. */
function flatten(parent: unknown, prefix: string): [string, JsonObject][] {
  return Object.entries(objectAt(parent, ['dependencies'])).flatMap(([name, entry]) => {
    if (!isObject(entry)) return [];
    const folder = `${prefix}node_modules/${name}`;
    const flat: [string, JsonObject] = [folder, { ...entry, dependencies: entry.requires }];
    return [flat, ...flatten(entry, `${folder}/`)];
  });
}

export function npmEntries(text: string): Map<string, JsonObject> {
  const lock = parse(text);
  if (!isObject(lock.packages)) return new Map(flatten(lock, ''));
  const folders = Object.keys(lock.packages);
  return new Map(folders.map((folder) => [folder, objectAt(lock.packages, [folder])]));
}

export const isStandInEntry = ({ version, resolved }: JsonObject): boolean =>
  STAND_IN.test(`${version} ${resolved}`);

/**
 * Drops the entries for `recompose` that `shouldDrop` picks, with what is nested in them.
 * npm does not apply a changed override to what its lockfile already holds.
 */
export function dropRecompose(text: string, shouldDrop: (entry: JsonObject) => boolean): string {
  const lock = parse(text);
  const untouched = JSON.stringify(lock);

  const packages = objectAt(lock, ['packages']);
  const dropped = Object.keys(packages).filter(
    (folder) =>
      /(^|\/)node_modules\/recompose$/.test(folder) && shouldDrop(objectAt(packages, [folder])),
  );
  for (const folder of Object.keys(packages)) {
    if (dropped.some((each) => `${folder}/`.startsWith(`${each}/`))) delete packages[folder];
  }

  function dropNested(parent: unknown): void {
    const entries = objectAt(parent, ['dependencies']);
    if (isObject(entries.recompose) && shouldDrop(entries.recompose)) delete entries.recompose;
    Object.values(entries).forEach(dropNested);
  }
  dropNested(lock);

  if (JSON.stringify(lock) === untouched) return text;
  const indent = /^[ \t]+/m.exec(text)?.[0];
  return `${JSON.stringify(lock, null, indent)}\n`.replace(/\n/g, lineEnd(text));
}
