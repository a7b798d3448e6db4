// The swapped package in the tools that recompose's users have.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { build as buildWithVite } from 'vite';
import { checkout, run, writeFiles } from '../support/project.mjs';
import { createOldApp, ENFOLD, LIBRARIES, REACT_16, SCREENS, visit } from './oldApp.mjs';

function install(dependencies) {
  const app = createOldApp({ dependencies: { ...REACT_16, recompose: ENFOLD, ...dependencies } });
  run(app, 'npm', ['install']);
  return app;
}

// Of the seven stream libraries only RxJS is here, so a stray import of another fails the build.
const app = install({
  ...LIBRARIES,
  jest: '26.6.3',
  webpack4: 'npm:webpack@4.47.0',
  webpack: '5.114.1',
});

function withWebpack(name) {
  return async (entry, file) => {
    const webpack = createRequire(path.join(app, 'package.json'))(name);
    const config = {
      context: app,
      entry,
      mode: 'production',
      output: { path: app, filename: file, libraryTarget: 'commonjs2' },
      externals: { react: 'commonjs react' },
      module: { strictExportPresence: true },
      optimization: { minimize: false },
      performance: false,
    };
    const stats = await new Promise((resolve, reject) =>
      webpack(config, (error, result) => (error ? reject(error) : resolve(result))),
    );
    const { errors, warnings } = stats.toJson();
    assert.deepEqual([...errors, ...warnings], []);
  };
}

// Vite's React plugin hides the one about 'use client', which every React library has.
const onwarn = ({ code, message }) => assert.equal(code, 'MODULE_LEVEL_DIRECTIVE', message);

async function withVite(entry, file) {
  await buildWithVite({
    root: app,
    configFile: false,
    logLevel: 'silent',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      lib: { entry, formats: ['cjs'], fileName: () => file },
      outDir: '.',
      emptyOutDir: false,
      minify: false,
      rolldownOptions: { external: ['react'], onwarn },
    },
  });
}

const BUNDLERS = {
  'webpack 4': withWebpack('webpack4'),
  'webpack 5': withWebpack('webpack'),
  Vite: withVite,
};

for (const [name, bundle] of Object.entries(BUNDLERS)) {
  for (const [page, screens] of Object.entries(SCREENS)) {
    test(`${name} builds the page "${page}", with no more than it imports`, async () => {
      const file = `${name.replace(' ', '')}-${page}.js`;
      await bundle(`./esm/${page}.js`, file);
      assert.deepEqual(visit(app, `./${file}`), { screens, logs: [] });
      const code = readFileSync(path.join(app, file), 'utf8');
      assert.equal(code.includes('BehaviorSubject'), page === 'streams');
      assert.equal(code.includes('function useFetcher'), false);
    });
  }
}

test('jest 26 runs the app', () => {
  writeFiles(app, { 'expected.json': SCREENS.streams });
  run(app, process.execPath, ['node_modules/jest/bin/jest.js', '--no-cache', 'app.spec.js']);
});

const paths = readdirSync(path.join(checkout, '__tests__/lanes/react16/node_modules/recompose'))
  .filter((file) => file.endsWith('.js'))
  .map((file) => path.basename(file, '.js'));

test('plain Node loads every function, with no stream library installed', () => {
  run(install({}), process.execPath, ['nodePaths.mjs', ...paths]);
});

test('plain Node loads every config, and its ESM and CJS copies share the setting', () => {
  const libraries = { baconjs: '3.0.23', flyd: '0.2.8', kefir: '3.8.8', most: '1.9.0' };
  const withAll = install({ ...libraries, rx: '4.1.0', rxjs: '6.6.7', xstream: '11.14.0' });
  run(withAll, process.execPath, ['nodePaths.mjs', ...paths], { CONFIGS: '1' });
});
