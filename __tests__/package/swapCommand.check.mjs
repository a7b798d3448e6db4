// `enfold swap` with real package managers, in an app that is installed and has a lockfile.
// SWAP_CASES=all tries every manager in every kind of app, which takes a few minutes.
import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { writeFiles } from '../support/project.mjs';
import { managerIn } from './managers.mjs';
import { SCREENS, visit } from './oldApp.mjs';
import { assertFiles, cloneOf, committed, singleApp, workspaces } from './swapApps.mjs';

const testIfAll = process.env.SWAP_CASES === 'all' ? test : () => {};

/** Swaps, swaps again, clones, and goes back in the clone. */
function checkRoundTrip(name, { root, folder }, { flags = [], ciFlags = [] } = {}) {
  const inApp = (top) => managerIn(path.join(top, folder), name);
  const copies = (top) => JSON.parse(inApp(top).node(['copies.js']));

  managerIn(root, name).install(...flags);
  const [before, real] = [committed(root), copies(root)];
  assert.deepEqual([real.app, real.widgets], ['other', 'other']);
  const swapped = { ...real, app: 'enfold', widgets: 'enfold', oneReact: true };

  assert.match(
    inApp(root).enfold('swap'),
    /No other package changed version\.\nCommit .*package\.json/,
  );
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

const KINDS = { 'an app': singleApp, workspaces };
const USUAL_KIND = {
  npm: undefined,
  'npm 10': 'workspaces',
  'Yarn 1': 'workspaces',
  "Yarn 4, with Plug'n'Play": 'workspaces',
  'Yarn 4, with node_modules': undefined,
  pnpm: 'an app',
};

for (const [name, usual] of Object.entries(USUAL_KIND)) {
  for (const [kind, create] of Object.entries(KINDS)) {
    const define = kind === usual ? test : testIfAll;
    define(`${name}: ${kind}`, () => checkRoundTrip(name, create()));
  }
}

// The first asks for React 15, so npm refuses it unless told otherwise. The second asks for redux,
// which --force installs and --legacy-peer-deps does not.
const CONFLICT = { dependencies: { 'react-addons-test-utils': '15.6.2', 'react-redux': '5.0.7' } };

for (const [define, version, flag] of [
  [test, 1, '--legacy-peer-deps'],
  [testIfAll, 2, '--force'],
  [testIfAll, 3, '--legacy-peer-deps'],
]) {
  define(`npm: a lockfile of version ${version}, made with ${flag}`, () => {
    const flags = [`--lockfile-version=${version}`, flag];
    checkRoundTrip('npm', singleApp(CONFLICT), { flags, ciFlags: [flag] });
  });
}

test('npm: a failed install leaves a shrinkwrapped app as it was, and the next one works', () => {
  const { root } = singleApp({ scripts: { postinstall: 'node postinstall.js' } });
  const refusal = `if (require('recompose/package.json').peerDependencies.enfold) throw 'Not today';`;
  writeFiles(root, { 'postinstall.js': refusal });
  const { install, enfold, node } = managerIn(root, 'npm');
  install();
  renameSync(path.join(root, 'package-lock.json'), path.join(root, 'npm-shrinkwrap.json'));
  const before = committed(root);

  assert.throws(() => enfold('swap'), /npm install failed:[^]*Not today/);
  assertFiles(root, before);
  assert.equal(JSON.parse(node(['copies.js'])).app, 'other');

  enfold('swap', '--prune', '--', '--ignore-scripts');
  const copies = { app: 'enfold', widgets: 'enfold', oneReact: true, undeclared: false };
  assert.deepEqual(JSON.parse(node(['copies.js'])), copies);
});

testIfAll('npm 10: an app without a lockfile', () => {
  const { root } = singleApp();
  writeFiles(root, { '.npmrc': 'package-lock=false' });
  const { install, enfold, node } = managerIn(root, 'npm 10');
  install();
  assert.match(enfold('swap'), /other versions were not compared/);
  assert.equal(JSON.parse(node(['copies.js'])).widgets, 'enfold');
});
