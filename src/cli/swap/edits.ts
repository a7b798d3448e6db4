import type { Draft } from './draft.js';
import { isObject, objectAt, parseJson, setJson, valueAt } from './json.js';
import type { JsonObject } from './json.js';
import { parseYaml, setYaml } from './yaml.js';

/** One changed member of a package.json or a pnpm-workspace.yaml. No value means no member. */
export interface Edit {
  file: string;
  path: string[];
  before?: unknown;
  after?: unknown;
  /** Its place among its siblings. */
  position: number;
}

const isYaml = (file: string): boolean => /\.ya?ml$/.test(file);

export function readSettings(draft: Draft, file: string): JsonObject {
  const text = draft.text(file);
  if (text === null) return {};
  return isYaml(file) ? parseYaml(text) : parseJson(file, text);
}

function write(draft: Draft, { file, path, after, position }: Edit): void {
  const text = draft.text(file) ?? '';
  if (!isYaml(file)) return draft.write(file, setJson(text, path, after, position));
  // A file of which nothing is left is one that an earlier edit made.
  draft.write(file, setYaml(text, path, after) || null);
}

/** Where `key` is, or else belongs: package managers keep dependencies sorted. */
function positionOf(key: string, siblings: string[], parent = ''): number {
  if (siblings.includes(key)) return siblings.indexOf(key);
  if (!/dependencies$/i.test(parent)) return siblings.length;
  const following = siblings.findIndex((sibling) => sibling.localeCompare(key, 'en') > 0);
  return following < 0 ? siblings.length : following;
}

/** Sets a member, and makes the parents that it lacks. `undefined` removes it. */
export function edit(
  draft: Draft,
  file: string,
  path: string[],
  after: unknown,
  place?: number,
): Edit[] {
  const settings = readSettings(draft, file);
  const before = valueAt(settings, path);
  if (before === after) return [];

  const parents = path.slice(0, -1);
  const parent = valueAt(settings, parents);
  if (parent !== undefined && !isObject(parent)) {
    const cure = isYaml(file) ? 'have one entry a line, with no braces' : 'be an object';
    throw new Error(`"${parents.join('.')}" in ${file} must ${cure}.`);
  }
  const made = parent ? [] : edit(draft, file, parents, {});
  const siblings = Object.keys(objectAt(settings, parents));
  const position = place ?? positionOf(path[parents.length]!, siblings, parents[0]);
  const change = { file, path, before, after, position };
  write(draft, change);
  return [...made, change];
}

/** Takes edits back, but for members that someone has changed since. Gives what it did. */
export function revert(draft: Draft, edits: Edit[]): Edit[] {
  return [...edits].reverse().flatMap(({ file, path, before, after, position }) => {
    const now = valueAt(readSettings(draft, file), path);
    const isAsLeft = draft.read(file) !== null && JSON.stringify(now) === JSON.stringify(after);
    return isAsLeft ? edit(draft, file, path, before, position) : [];
  });
}
