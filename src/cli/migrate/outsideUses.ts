import { mayRelyOnImport, readModuleLinks } from '../../migrate/index.js';
import type { ModuleLinks, OutsideUse } from '../../migrate/index.js';
import { textOrNothing } from './files.js';
import type { ModuleFinder } from './modules.js';

/** A file that does not parse is reported when its own turn comes. */
function linksOf(path: string, text = textOrNothing(path)): ModuleLinks | undefined {
  try {
    return readModuleLinks(text, path);
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

/** Whether an import, followed through every re-export, is a function with `defaultProps`. */
export function importHasDefaults(
  findModule: ModuleFinder,
  importer: string,
  imported: { module: string; name: string },
  seen = new Set<string>(),
): boolean {
  const { module, name } = imported;
  return findModule(module, importer).some((path) => {
    if (seen.has(`${path}:${name}`)) return false;
    seen.add(`${path}:${name}`);
    const links = linksOf(path);
    if (links?.hasDefaults(name)) return true;
    const further = links?.behind(name, 'reads-defaults') ?? [];
    return further.some((each) => importHasDefaults(findModule, path, each, seen));
  });
}

/** By file, what the others do with its exports, followed through every import and re-export. */
export function findOutsideUses(
  paths: string[],
  findModule: ModuleFinder,
  nameOf: (path: string) => string,
): Map<string, OutsideUse[]> {
  const uses = new Map<string, OutsideUse[]>();
  /** By file, the uses that have not been followed further yet. */
  const waiting = new Map<string, OutsideUse[]>();

  function add(importer: string, module: string, use: OutsideUse): void {
    for (const path of findModule(module, importer)) {
      const known = uses.get(path) ?? [];
      if (known.some(({ name, reliance }) => name === use.name && reliance === use.reliance))
        continue;
      uses.set(path, [...known, use]);
      waiting.set(path, [...(waiting.get(path) ?? []), use]);
    }
  }

  for (const path of paths) {
    const text = textOrNothing(path);
    const links = mayRelyOnImport(text) ? linksOf(path, text) : undefined;
    for (const { module, name, reliance, line } of links?.relied ?? []) {
      add(path, module, { name, reliance, place: `${nameOf(path)}:${line}` });
    }
  }

  // A Map's iterator also visits the entries that are set on the way.
  for (const [path, pending] of waiting) {
    waiting.delete(path);
    const links = linksOf(path);
    for (const use of pending) {
      for (const { module, name } of links?.behind(use.name, use.reliance) ?? []) {
        add(path, module, { ...use, name });
      }
    }
  }
  return uses;
}
