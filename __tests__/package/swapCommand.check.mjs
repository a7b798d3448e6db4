// `enfold swap` with real package managers, in an app that is installed and has a lockfile.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { run, scratchFolder, writeFiles } from '../support/project.mjs';
import { managerIn } from './managers.mjs';
import { createOldApp, ENFOLD, LIBRARIES, REACT_16, SCREENS, setManifest, visit } from './oldApp.mjs';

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

function singleApp(more = {}) {
  const root = createOldApp({});
  const { dependencies, devDependencies } = manifestOf('');
  setManifest(root, { devDependencies, ...more, dependencies: { ...dependencies, ...more.dependencies } });
  cpSync(path.join(packer, WIDGETS), path.join(root, WIDGETS));
  return { root, folder: '.' };
}

/** The root has no dependency, and a second workspace has recompose but no enfold. */
function workspaces() {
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
function committed(root, folder = '') {
  const files = readdirSync(path.join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !/^(node_modules|\.yarn|\.pnp\..*)$/.test(name))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name);
      if (entry.isDirectory()) return Object.entries(committed(root, file));
      return [[file, readFileSync(path.join(root, file), file.endsWith('gz') ? 'base64' : 'utf8')]];
    });
  return Object.fromEntries(files);
}

function assertFiles(root, expected) {
  const files = committed(root);
  assert.deepEqual(Object.keys(files), Object.keys(expected));
  for (const file of Object.keys(files)) assert.equal(files[file], expected[file]);
}

function cloneOf(root) {
  const clone = scratchFolder();
  for (const file of Object.keys(committed(root))) {
    mkdirSync(path.dirname(path.join(clone, file)), { recursive: true });
    cpSync(path.join(root, file), path.join(clone, file));
  }
  return clone;
}

/** Swaps, swaps again, clones, and goes back in the clone. */
function checkRoundTrip(name, { root, folder }, { flags = [], ciFlags = flags } = {}) {
  const inApp = (top) => managerIn(path.join(top, folder), name);
  const copies = (top) => JSON.parse(inApp(top).node(['copies.js']));

  managerIn(root, name).install(...flags);
  const [before, real] = [committed(root), copies(root)];
  assert.deepEqual([real.app, real.widgets], ['other', 'other']);
  const swapped = { ...real, app: 'enfold', widgets: 'enfold', oneReact: true };

  assert.match(inApp(root).enfold('swap'), /No other package changed version\.[^]*Commit .*lock|shrinkwrap/);
  assert.deepEqual(copies(root), swapped);
  const after = committed(root);
  for (const text of Object.values(after)) assert.doesNotMatch(text, /@types\/recompose/);

  assert.match(inApp(root).enfold('swap'), /Nothing changed/);
  assertFiles(root, after);

  const clone = cloneOf(root);
  managerIn(clone, name).installFrozen(...ciFlags);
  assertFiles(clone, after);
  assert.deepEqual(copies(clone), swapped);
  const seen = visit(path.join(clone, folder), './cjs/streams.js', inApp(clone).node);
  assert.deepEqual(seen, { screens: SCREENS.streams, logs: [] });

  inApp(clone).enfold('swap', '--undo');
  assertFiles(clone, before);
  assert.deepEqual(copies(clone), real);
}

for (const name of ['npm', 'npm 10', 'Yarn 1', "Yarn 4, with Plug'n'Play", 'Yarn 4, with node_modules', 'pnpm']) {
  test(`${name}: an app`, () => checkRoundTrip(name, singleApp()));
  test(`${name}: workspaces`, () => checkRoundTrip(name, workspaces()));
}

// It asks for React 15, so npm refuses it beside React 16 unless told otherwise.
const CONFLICT = { dependencies: { 'react-addons-test-utils': '15.6.2' } };

for (const flags of [['--lockfile-version=1', '--legacy-peer-deps'],['--lockfile-version=1'], ['--lockfile-version=2', '--force'], ['--legacy-peer-deps']]) {
  test(`npm: a lockfile made with ${flags.join(' ')}`, () => checkRoundTrip('npm', singleApp(flags.join()=='--lockfile-version=1' ? {} : CONFLICT), { flags }));
}
