import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkout, copyOfCheckout, createApp, run, tarball } from '../support/project.mjs';

const fixture = path.join(checkout, '__tests__/package/fixtures/install');
const HTML = '<p style="color:teal">u1 1 true true dark draft</p><i>hook</i><b>render prop</b>';

function gitUrl() {
  const repository = copyOfCheckout();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  run(repository, 'git', ['init']);
  run(repository, 'git', ['add', '.']);
  run(repository, 'git', [...identity, 'commit', '-m', 'The working tree']);
  return `git+${pathToFileURL(repository)}`;
}

// A git install builds that same tarball, which takes minutes, so one version of React is enough.
for (const [source, specifier, versions] of [
  ['a tarball', tarball, ['16.14.0', '19.3.1']],
  ['a git URL', gitUrl, ['16.14.0']],
]) {
  for (const version of versions) {
    test(`installs from ${source} and renders on React ${version}`, () => {
      const install = [`react@${version}`, `react-dom@${version}`, specifier()];
      const app = createApp({ fixture, install });
      for (const entry of ['by-require.cjs', 'by-import.mjs']) {
        for (const NODE_ENV of ['development', 'production']) {
          assert.equal(run(app, 'node', [entry], { NODE_ENV }), `${version} ${HTML}\n`);
        }
      }
    });
  }
}

test('installs beside the libraries of an old app, and brings no other package', () => {
  const old = ['react@16.14.0', '@types/react@16.9.0', 'rxjs@5.5.12', '@emotion/react@11.0.0'];
  const app = createApp({ install: old });
  const installed = () =>
    readdirSync(path.join(app, 'node_modules')).filter((name) => name !== '.bin');
  const before = installed();
  run(app, 'npm', ['install', tarball()]);
  assert.deepEqual(installed(), [...before, 'enfold'].sort());

  for (const build of ['esm', 'cjs']) {
    const read = (file) =>
      readFileSync(path.join(app, 'node_modules/enfold/dist', build, file), 'utf8');
    assert.match(read('patterns/toggle/useToggle.js'), /^("use strict";\s+)?'use client'/);
    assert.doesNotMatch(read('index.js'), /use client/);
    assert.match(
      JSON.parse(read('core/forms/compose.js.map')).sourcesContent[0],
      /export const compose/,
    );
  }
});
