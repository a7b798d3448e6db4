// The apps that `enfold swap` is checked in, made of fixtures/swap. None is installed yet.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { run, scratchFolder, writeFiles } from '../support/project.mjs';
import { createOldApp, ENFOLD, LIBRARIES, REACT_16, setManifest } from './oldApp.mjs';

const WIDGETS = 'vendor/old-widgets-1.0.0.tgz';
const packer = createOldApp({});
run(packer, 'npm', ['pack', './old-widgets', '--pack-destination', 'vendor']);

const manifestOf = (toRoot) => ({
  dependencies: {
    ...REACT_16,
    ...LIBRARIES,
    enfold: ENFOLD.replace(':', `:${toRoot}`),
    'old-widgets': `file:${toRoot}${WIDGETS}`,
    recompose: '^0.30.0',
  },
  devDependencies: { '@types/recompose': '0.30.15' },
});

export function singleApp(more = {}) {
  const root = createOldApp({});
  const { dependencies, devDependencies } = manifestOf('');
  setManifest(root, {
    devDependencies,
    ...more,
    dependencies: { ...dependencies, ...more.dependencies },
  });
  cpSync(path.join(packer, WIDGETS), path.join(root, WIDGETS));
  return { root, folder: '.' };
}

/** The root has no dependency, and a second workspace has recompose but no enfold. */
export function workspaces() {
  const [root, folder] = [scratchFolder(), 'packages/web'];
  cpSync(singleApp().root, path.join(root, folder), { recursive: true });
  renameSync(path.join(root, folder, 'vendor'), path.join(root, 'vendor'));
  writeFiles(root, {
    'package.json': { name: 'root', private: true, workspaces: ['packages/*'] },
    'pnpm-workspace.yaml': 'packages:\n  - packages/*\n\noverrides:\n  left-pad: 1.3.0\n',
    'packages/web/package.json': { name: 'web', version: '1.0.0', ...manifestOf('../../') },
    'packages/ui/package.json': {
      name: 'ui',
      version: '1.0.0',
      dependencies: { react: REACT_16.react, recompose: '^0.26.0' },
    },
  });
  return { root, folder };
}

/** What git would hold, by path. */
export function committed(root, folder = '') {
  const files = readdirSync(path.join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|\.yarn|\.pnp\..*)$/.test(name))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return Object.entries(committed(root, file));
      return [[file, readFileSync(path.join(root, file), file.endsWith('gz') ? 'base64' : 'utf8')]];
    });
  return Object.fromEntries(files);
}

export function assertFiles(root, expected) {
  const files = committed(root);
  assert.deepEqual(Object.keys(files), Object.keys(expected));
  for (const file of Object.keys(files)) assert.equal(files[file], expected[file]);
}

export function cloneOf(root) {
  const clone = scratchFolder();
  for (const file of Object.keys(committed(root))) {
    mkdirSync(path.dirname(path.join(clone, file)), { recursive: true });
    cpSync(path.join(root, file), path.join(clone, file));
  }
  return clone;
}
