// What the swap and bundler checks share: fixtures/swap, and what it must show.
import { cpSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { checkout, run, scratchFolder, tarball, writeFiles } from '../support/project.mjs';

export const REACT_16 = { react: '16.14.0', 'react-dom': '16.14.0' };
export const REACT_19 = { react: '19.2.0', 'react-dom': '19.2.0' };
export const LIBRARIES = { 'prop-types': '15.8.1', rxjs: '5.5.12' };
export const ENFOLD = 'file:vendor/enfold.tgz';

const screen = (count, rest = '') =>
  `<main title="Loaded"><button lang="en">Count: ${count}</button>${rest}</main>`;
const clicks = (count) => `<button>Clicks: ${count}</button>`;

export const SCREENS = {
  own: [screen(0), screen(2)],
  streams: [screen(0, clicks(0)), screen(2, clicks(0)), screen(2, clicks(1))],
};

/** A copy of the app, not yet installed, with its source compiled to cjs/ and esm/. */
export function createOldApp(manifest) {
  const app = scratchFolder();
  cpSync(path.join(checkout, '__tests__/package/fixtures/swap'), app, { recursive: true });
  cpSync(tarball(), path.join(app, 'vendor/enfold.tgz'));
  const entryPoints = readdirSync(path.join(app, 'src')).map((file) => `src/${file}`);
  for (const format of ['cjs', 'esm']) {
    buildSync({ absWorkingDir: app, entryPoints, format, outdir: format, target: 'es2018' });
  }
  setManifest(app, manifest);
  return app;
}

export function setManifest(app, manifest) {
  writeFiles(app, { 'package.json': { name: 'app', private: true, ...manifest } });
}

/** Visits the page that `module` exports. `node` runs Node with some arguments and variables. */
export function visit(app, module, node = (...rest) => run(app, process.execPath, ...rest)) {
  const JSDOM_PATH = createRequire(import.meta.url).resolve('jsdom');
  return JSON.parse(node(['print.js', module], { JSDOM_PATH }));
}
