// What can be told before anything is written.
import { readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Draft } from './draft.js';
import { readSettings } from './edits.js';
import { manifestIn } from './installed.js';
import { declarationsOf } from './manifests.js';
import type { Declaration } from './manifests.js';
import { manifestOf, programOf } from './project.js';
import type { Project } from './project.js';
import { PATHS } from './standIn.js';

/** Where the project depends on enfold: at the root if it does there, or else nearest to the user. */
export function findEnfold(project: Project, draft: Draft): Declaration {
  const declarations = declarationsOf('enfold', project, draft);
  const found =
    declarations.find(({ folder }) => folder === '.' || folder === project.current) ??
    declarations[0];
  if (found) return found;
  throw new Error(
    'enfold is not a dependency of this project. Add it under its own name, as in ' +
      `"${programOf(project.manager)} add enfold@file:vendor/enfold.tgz".`,
  );
}

function reactVersion({ root }: Project, folder: string): string | undefined {
  try {
    return createRequire(join(root, manifestOf(folder)))('react/package.json').version;
  } catch {
    // Not installed yet. It has to load after the install, which is checked then.
    return undefined;
  }
}

export function checkSupported(project: Project, draft: Draft, enfold: Declaration): void {
  const version = reactVersion(project, enfold.folder);
  const [major = Infinity, minor = 0] = version?.split('.').map(Number) ?? [];
  if (major < 16 || (major === 16 && minor < 14)) {
    throw new Error(
      `enfold needs React 16.14 or later, and this app has ${version}. Update React first.`,
    );
  }

  if (project.manager !== 'berry') return;
  const { nodeLinker = 'pnp', pnpFallbackMode } = readSettings(draft, '.yarnrc.yml');
  if (nodeLinker === 'pnp' && pnpFallbackMode === 'none') {
    throw new Error(
      'With "pnpFallbackMode: none" in .yarnrc.yml, your dependencies could not reach enfold. Remove that line.',
    );
  }
}

/** Warns of modules that an old recompose has and 0.30.0 dropped, such as `createEagerFactory`. */
export function droppedModules(copies: string[]): string[] {
  const notes = copies.flatMap((folder) => {
    const { name, version } = manifestIn(folder);
    const dropped = readdirSync(folder)
      .flatMap((file) => /^(\w+)\.js$/.exec(file)?.[1] ?? [])
      .filter((module) => module !== 'index' && !PATHS.includes(module));
    if (name !== 'recompose' || !dropped.length) return [];
    return `recompose ${version} has modules that 0.30.0 and enfold lack: ${dropped.join(', ')}. Check that nothing imports them.`;
  });
  return [...new Set(notes)];
}
