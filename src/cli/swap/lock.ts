// Reads any lockfile into one shape, so that two of them can be compared.
import { objectAt, valueAt } from './json.js';
import { isStandInEntry, npmEntries } from './npmLock.js';
import type { Manager } from './project.js';
import { STAND_IN } from './standIn.js';
import { parseYaml } from './yaml.js';

interface Locked {
  name: string;
  version: string;
}

export interface Lock {
  /** What each request for a package gets. A request is named in the lockfile's own terms. */
  requests: Map<string, Locked>;
  /** The versions of `recompose` that are not the stand-in. */
  realRecomposes: string[];
}

const MISSING = 'none';
// A link has no version, nor has a tarball or a git URL in npm's first format.
const UNKNOWN = 'unknown';

function readNpm(text: string, lock: Lock): void {
  const entries = npmEntries(text);
  const versionOf = (folder: string): string =>
    /^(?:npm:.+@)?(\d.*)/.exec(String(entries.get(folder)?.version))?.[1] ?? UNKNOWN;
  function resolve(name: string, from: string): string {
    const candidate = `${from && `${from}/`}node_modules/${name}`;
    if (entries.has(candidate)) return versionOf(candidate);
    return from ? resolve(name, from.replace(/\/?[^/]*$/, '')) : MISSING;
  }

  for (const [folder, entry] of entries) {
    const name = /^(?:.*\/)?node_modules\/(.*)$/.exec(folder)?.[1];
    if (name) lock.requests.set(folder, { name, version: versionOf(folder) });
    if (name === 'recompose' && !isStandInEntry(entry)) lock.realRecomposes.push(versionOf(folder));
    if (name === 'recompose') continue;

    const asked = ['dependencies', 'devDependencies', 'peerDependencies']
      .flatMap((field) => Object.keys(objectAt(entry, [field])))
      .filter((other) => !valueAt(entry, ['peerDependenciesMeta', other, 'optional']));
    for (const other of asked) {
      lock.requests.set(`${folder} > ${other}`, { name: other, version: resolve(other, folder) });
    }
  }
}

/** Both of Yarn's formats are blocks that begin with the requests that they answer. */
function readYarn(text: string, lock: Lock): void {
  // YAML writes a very long key as `? key`, with its value after a colon on the next line.
  for (const block of text.replace(/^\? (.*)\r?\n: /gm, '$1:\n  ').split(/^(?=\S)/m)) {
    const heading = /^(.*):\s/.exec(block)?.[1];
    const version = /^ {2}version:? "?([^"\s]+)/m.exec(block)?.[1];
    if (!heading || !version || heading === '__metadata') continue;
    for (const request of heading.replace(/"/g, '').split(', ')) {
      const name = request.replace(/(?!^)@.*/, '');
      lock.requests.set(request, { name, version });
      if (name === 'recompose' && !STAND_IN.test(block)) lock.realRecomposes.push(version);
    }
  }
}

function readPnpm(text: string, lock: Lock): void {
  const file = parseYaml(text);
  // Which peers a package has follows its version: in brackets, or before pnpm 8 after a `_`.
  const withoutPeers = (id: string): string => id.replace(/\(.*|(?<=\d)_.*/, '');
  const askers = [
    ['.', file] as const,
    ...['importers', 'packages', 'snapshots'].flatMap((key) =>
      Object.entries(objectAt(file, [key])),
    ),
  ];
  for (const [asker, entry] of askers) {
    for (const field of ['dependencies', 'devDependencies', 'optionalDependencies']) {
      for (const [name, value] of Object.entries(objectAt(entry, [field]))) {
        const version = withoutPeers(String(valueAt(value, ['version']) ?? value));
        lock.requests.set(`${asker} > ${name}`, { name, version });
        if (name === 'recompose' && !STAND_IN.test(version)) lock.realRecomposes.push(version);
      }
    }
  }
}

const READERS = { npm: readNpm, yarn: readYarn, berry: readYarn, pnpm: readPnpm };

export function readLock(manager: Manager, text: string): Lock {
  if (/^<{7} /m.test(text)) throw new Error('The lockfile has a merge conflict. Resolve it first.');
  const lock: Lock = { requests: new Map(), realRecomposes: [] };
  READERS[manager](text, lock);
  return lock;
}

export const isSwapped = (name: string): boolean => /^(@types\/)?recompose$/.test(name);

const idOf = ({ name, version }: Locked): string => `${name}@${version}`;

export const packagesOf = ({ requests }: Lock): Set<string> =>
  new Set([...requests.values()].map(idOf));

/** What has another version in `after`, and what is new in it, recompose and its types apart. */
export function compareLocks(before: Lock, after: Lock): { changed: string[]; added: string[] } {
  const known = packagesOf(before);
  const changed = new Set<string>();
  const added = new Set<string>();
  for (const [request, now] of after.requests) {
    const was = before.requests.get(request);
    if (isSwapped(now.name) || was?.version === now.version) continue;
    if (known.has(idOf({ name: now.name, version: UNKNOWN }))) continue;
    if (was) changed.add(`${now.name}: ${was.version} → ${now.version}`);
    else if (now.version !== MISSING && !known.has(idOf(now))) added.add(`${idOf(now)}: new`);
  }
  return { changed: [...changed], added: [...added] };
}
