// The package that `enfold swap` writes, in the tools that recompose's users have.
import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { checkout, createApp, run, writeFiles } from '../support/project.mjs';
import { SCREENS, visit } from './oldApp.mjs';
import { singleApp } from './swapApps.mjs';

const { root: app } = singleApp({ dependencies: { '@types/react': '16.9.56' } });
run(app, 'npm', ['install', '--prefer-offline']);
run(app, 'npx', ['--no', 'enfold', 'swap', '--', '--prefer-offline']);

// The oldest of each kind. None of them reads `exports`.
const tools = createApp({
  install: [
    'webpack@3.12.0',
    'jest@20.0.4',
    'typescript@4.1.6',
    '--ignore-scripts',
    '--prefer-offline',
  ],
});
const tool = createRequire(path.join(tools, 'package.json'));
const node = (...args) => run(app, process.execPath, args);

test('plain Node loads each path of recompose from enfold/recompose', () => {
  const real = path.join(checkout, '__tests__/lanes/react16/node_modules/recompose');
  // The configs need their stream libraries, of which this app has RxJS.
  const paths = readdirSync(real, { recursive: true })
    .flatMap((file) => /^(?!index)((?:utils\/)?\w+)\.js$/.exec(file)?.[1] ?? [])
    .filter((name) => !/^(?!set|rxjsO).+ObservableConfig$/.test(name));
  node('standInPaths.mjs', ...paths);
});

test('webpack 3 builds the app', async () => {
  const config = {
    context: app,
    entry: './esm/streams.js',
    output: { path: app, filename: 'webpack3.js', libraryTarget: 'commonjs2' },
    externals: { react: 'commonjs react' },
  };
  const stats = await new Promise((resolve, reject) =>
    tool('webpack')(config, (error, result) => (error ? reject(error) : resolve(result))),
  );
  const { errors, warnings } = stats.toJson();
  assert.deepEqual([...errors, ...warnings], []);
  assert.deepEqual(visit(app, './webpack3.js'), { screens: SCREENS.streams, logs: [] });
});

test('a bundler that reads `exports` takes one build of enfold, and only what is imported', () => {
  function bundle(contents) {
    const stdin = { contents, resolveDir: app };
    const options = { bundle: true, format: 'cjs', external: ['react'], outfile: 'bundle.js' };
    buildSync({ absWorkingDir: app, stdin, ...options });
    return readFileSync(path.join(app, 'bundle.js'), 'utf8');
  }
  const shaken = bundle("export { page } from './esm/own.js';");
  assert.doesNotMatch(shaken, /ComponentFromStream/);
  assert.deepEqual(visit(app, './bundle.js'), { screens: SCREENS.own, logs: [] });

  const mixed = bundle("export { page } from './esm/streams.js'; require('old-widgets');");
  assert.match(mixed, /ComponentFromStream/);
  assert.deepEqual([...new Set(mixed.match(/enfold\/dist\/\w+/g))], ['enfold/dist/esm']);
});

test('jest 20 runs the app', () => {
  // The fixture is compiled already, so no file is to be transformed.
  const jest = { transform: { '^$': tool.resolve('babel-jest') }, testRegex: 'app\\.spec\\.js$' };
  writeFiles(app, { 'expected.json': SCREENS.streams, 'jest.json': jest });
  node(tool.resolve('jest/bin/jest.js'), '--config', 'jest.json', '--no-cache', '--no-watchman');
});

for (const [name, compiler, file, flags] of [
  ['4.1', tool, 'typed.ts', ['--moduleResolution', 'node', '--target', 'es2018']],
  ['today, as ESM', createRequire(import.meta.url), 'typed.mts', ['--module', 'nodenext']],
]) {
  test(`TypeScript ${name} finds the types`, () => {
    if (file !== 'typed.ts') cpSync(path.join(app, 'typed.ts'), path.join(app, file));
    node(
      compiler.resolve('typescript/bin/tsc'),
      '--strict',
      '--noEmit',
      '--types',
      'react',
      ...flags,
      file,
    );
  });
}
