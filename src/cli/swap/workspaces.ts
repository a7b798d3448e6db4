import { existsSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Draft } from './draft.js';
import { readSettings } from './edits.js';
import { valueAt } from './json.js';
import { yamlList } from './yaml.js';

export const PNPM_WORKSPACE = 'pnpm-workspace.yaml';

function patternsOf(root: string): string[] {
  const files = new Draft(root);
  const pnpm = files.text(PNPM_WORKSPACE);
  if (pnpm !== null) return yamlList(pnpm, 'packages');
  const { workspaces } = readSettings(files, 'package.json');
  const patterns = valueAt(workspaces, ['packages']) ?? workspaces;
  return Array.isArray(patterns) ? patterns.map(String) : [];
}

/** `{a,b}/c` becomes `a/c` and `b/c`. */
function expandBraces(pattern: string): string[] {
  const [group, choices] = /\{([^{}]*)\}/.exec(pattern) ?? [];
  if (!group || choices === undefined) return [pattern];
  return choices.split(',').flatMap((choice) => expandBraces(pattern.replace(group, () => choice)));
}

function nameMatcher(segment: string): RegExp {
  const source = segment
    .replace(/[.+^$()|\\]/g, '\\$&')
    .replace(/\?/g, '.')
    .replace(/\*/g, '.*');
  return new RegExp(`^${source}$`);
}

function expand(root: string, folder: string, [segment, ...rest]: string[]): string[] {
  if (segment === undefined) return [folder];
  if (!/[*?[]/.test(segment)) return expand(root, posix.join(folder, segment), rest);
  if (!existsSync(join(root, folder, '/'))) return [];

  const names = readdirSync(join(root, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$)/.test(entry.name))
    .map(({ name }) => name);
  const descend = (segments: string[]) => (name: string) =>
    expand(root, posix.join(folder, name), segments);
  if (segment === '**') {
    return [...expand(root, folder, rest), ...names.flatMap(descend([segment, ...rest]))];
  }
  return names.filter((name) => nameMatcher(segment).test(name)).flatMap(descend(rest));
}

/** The folders of the workspaces that `root` declares, relative to it, with forward slashes. */
export function workspacesOf(root: string): string[] {
  const foldersOf = (pattern: string): string[] =>
    expandBraces(pattern).flatMap((each) => expand(root, '.', each.split('/').filter(Boolean)));
  const patterns = patternsOf(root);
  const excluded = patterns.flatMap((each) => (each[0] === '!' ? foldersOf(each.slice(1)) : []));
  return [...new Set(patterns.filter((each) => each[0] !== '!').flatMap(foldersOf))].filter(
    (folder) =>
      folder !== '.' &&
      !excluded.includes(folder) &&
      existsSync(join(root, folder, 'package.json')),
  );
}
