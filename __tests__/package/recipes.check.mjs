// Copies the recipes with the installed command into fresh strict TypeScript apps, and compiles them.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, createApp, run, tarball, writeFiles } from '../support/project.mjs';

const NAMES = readdirSync(path.join(checkout, 'recipes')).map((file) => path.parse(file).name);

/** `name`, at the version that the other tests run against. */
function pinned(name) {
  const manifest = path.join(checkout, 'node_modules', name, 'package.json');
  return `${name}@${JSON.parse(readFileSync(manifest)).version}`;
}

// What Vite's template turns on, and the stricter flags that teams add.
const compilerOptions = {
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  jsx: 'react-jsx',
  types: [],
  noEmit: true,
  declaration: true,
  skipLibCheck: true,
  strict: true,
  erasableSyntaxOnly: true,
  exactOptionalPropertyTypes: true,
  noImplicitOverride: true,
  noUncheckedIndexedAccess: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
};

const enfold = (app, ...args) => run(app, 'npx', ['--offline', '--no', '--', 'enfold', ...args]);

function freshApp(react) {
  const app = createApp({ install: [tarball(), pinned('typescript'), ...react] });
  writeFiles(app, { 'tsconfig.json': { compilerOptions, include: ['src'] }, 'src/main.ts': '' });
  return app;
}

/** Adds the recipes, installs no more than the command says, and compiles. */
function addAndCompile(app, names, versionOf = pinned) {
  const packages = /npm install (.*)/.exec(enfold(app, 'add', ...names))?.[1].split(' ');
  if (packages) run(app, 'npm', ['install', ...packages.map(versionOf)]);
  for (const name of names) assert.ok(existsSync(path.join(app, `src/recipes/${name}.tsx`)));
  run(app, 'npx', ['--no', 'tsc']);
}

const app = freshApp(['react', 'react-dom', '@types/react'].map(pinned));

test('the installed command lists, helps, and fails with a status, offline', () => {
  const lines = enfold(app, 'list').trim().split('\n');
  assert.deepEqual(
    lines.map((line) => line.split(' ')[0]),
    NAMES,
  );
  assert.match(enfold(app, '--help'), /npx enfold add <recipe\.\.\.>/);

  const bin = path.join(app, 'node_modules/.bin/enfold');
  const { status, stdout, stderr } = spawnSync(bin, ['add', 'socket', 'sokcet'], {
    cwd: app,
    encoding: 'utf8',
  });
  assert.deepEqual([status, stdout], [1, '']);
  assert.match(stderr, /Nearest: socket\./);
  assert.deepEqual(readdirSync(path.join(app, 'src')), ['main.ts']);
});

test('every recipe compiles on React 19, and has the types that an app expects', () => {
  cpSync(new URL('fixtures/recipes', import.meta.url), path.join(app, 'src'), { recursive: true });
  addAndCompile(app, NAMES);
});

test('every recipe whose libraries allow it compiles on React 16', () => {
  const old = freshApp(['react@16.14.0', 'react-dom@16.14.0', '@types/react@16.14.72']);
  const names = NAMES.filter((name) => !/^(adaptive-polling|with-common|with-query)$/.test(name));
  const OLDER = { 'react-redux': 'react-redux@7.2.9', redux: 'redux@4.2.1' };
  addAndCompile(old, names, (name) => OLDER[name] ?? pinned(name));
});
