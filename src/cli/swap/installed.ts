// What lies in node_modules. Under Plug'n'Play that is nothing, and only the lockfile tells.
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { objectAt, parseJson } from './json.js';
import type { JsonObject } from './json.js';
import { ancestors } from './project.js';
import type { Project } from './project.js';

export function manifestIn(folder: string): JsonObject {
  const file = join(folder, 'package.json');
  return existsSync(file) ? parseJson(file, readFileSync(file, 'utf8')) : {};
}

const namesIn = (folder: string): string[] =>
  existsSync(folder) ? readdirSync(folder).filter((name) => !name.startsWith('.')) : [];

const packagesIn = (modules: string): string[] =>
  namesIn(modules).flatMap((name) =>
    name.startsWith('@') ? namesIn(join(modules, name)).map((rest) => `${name}/${rest}`) : name,
  );

/** The real path of what `name` means in `folder`, by Node's rule. */
function locate(name: string, folder: string): string | undefined {
  const found = ancestors(folder)
    .map((above) => join(above, 'node_modules', name))
    .find((candidate) => existsSync(candidate));
  return found && realpathSync(found);
}

// Where a package is found that nobody asked for. pnpm offers its hoisted ones to packages only.
const hoistingRoots = ({ root }: Project): string[] => [root, join(root, 'node_modules/.pnpm')];

/** The folders of every installed copy of the package `name`. */
export function copiesOf(name: string, project: Project): string[] {
  const copies = new Set<string>();
  const seen = new Set<string>();
  function search(folder: string): void {
    const modules = join(folder, 'node_modules');
    if (!existsSync(modules) || seen.has(realpathSync(modules))) return;
    seen.add(realpathSync(modules));
    if (existsSync(join(modules, name))) copies.add(realpathSync(join(modules, name)));
    for (const other of packagesIn(modules)) {
      // A link may lead out of the project, to packages that are not ours to swap.
      const path = join(modules, other);
      if (existsSync(join(path, 'node_modules')) && realpathSync(path) === path) search(path);
    }
  }
  hoistingRoots(project).forEach(search);
  for (const folder of project.folders) search(join(project.root, folder));
  return [...copies];
}

const isStandIn = (folder: string): boolean =>
  'enfold' in objectAt(manifestIn(folder), ['peerDependencies']);

/** The folders of every package that is installed as `recompose`, and is no stand-in. */
export const realRecomposes = (project: Project): string[] =>
  copiesOf('recompose', project).filter((folder) => !isStandIn(folder));

/**
 * The hoisted packages that `owners` brought, each with the range that asked for it.
 * Code that imports one without declaring it works only for as long as something asks for it.
 */
export function hoistedBy(owners: string[], project: Project): Record<string, string> {
  const declared = manifestIn(project.root);
  const hoisted = new Map<string, string>();
  // Grows while it is read: a package that is not hoisted may have brought some that are.
  const askers = new Set(owners);
  for (const asker of askers) {
    for (const [name, range] of Object.entries(objectAt(manifestIn(asker), ['dependencies']))) {
      const used = locate(name, asker);
      if (!used || hoisted.has(name)) continue;
      const isHoisted = hoistingRoots(project).some((folder) => locate(name, folder) === used);
      if (!isHoisted) askers.add(used);
      else if (!(name in objectAt(declared, ['dependencies']))) hoisted.set(name, String(range));
    }
  }
  return Object.fromEntries([...hoisted].sort());
}

/** The version of each package that the app's own files can import. */
export function topLevelVersions({ root }: Project): Map<string, string> {
  const modules = join(root, 'node_modules');
  const versionOf = (name: string): string => String(manifestIn(join(modules, name)).version);
  return new Map(packagesIn(modules).map((name) => [name, versionOf(name)]));
}
