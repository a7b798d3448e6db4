// Compiles src/ to dist/esm and dist/cjs. Types are checked by `npm run typecheck`, not here.
const { execFileSync } = require('node:child_process');
const { chmodSync, mkdirSync, rmSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { buildEs5 } = require('./build-es5.js');
const { bundleMigrate } = require('./bundle-migrate.js');
const { entryPoints } = require('./entry-points.js');

const root = path.join(__dirname, '..');
const tsc = require.resolve('typescript/bin/tsc');
const write = (file, text) => writeFileSync(path.join(root, file), `${text}\n`);

rmSync(path.join(root, 'dist'), { recursive: true, force: true });

for (const [folder, module, type] of [
  ['dist/esm', 'esnext', 'module'],
  ['dist/cjs', 'commonjs', 'commonjs'],
]) {
  const flags = ['--noEmit', 'false', '--noCheck', '--module', module, '--outDir', folder];
  execFileSync(process.execPath, [tsc, ...flags], { cwd: root, stdio: 'inherit' });
  write(`${folder}/package.json`, JSON.stringify({ type, sideEffects: false }));
}

// The command is only ever run, as CommonJS. npm does not mark it executable for a linked checkout.
rmSync(path.join(root, 'dist/esm/cli'), { recursive: true });
chmodSync(path.join(root, 'dist/cjs/cli/main.js'), 0o755);

// `migrate` ships as one file that holds its dependencies.
for (const format of ['esm', 'cjs']) {
  rmSync(path.join(root, 'dist', format, 'migrate'), { recursive: true });
}
bundleMigrate(path.join(root, 'dist/cjs/cli/migrate'));

// Tools that ignore `exports`, such as webpack 4 and jest 26, look for `enfold/compose` as a file.
// Those of recompose's time may not parse more than ES5 either, so its entry gets a build in that.
const stubs = Object.entries(entryPoints());
const isRecompose = ([name]) => name.split('/')[0] === 'recompose';
buildEs5(
  path.join(root, 'dist'),
  stubs.filter(isRecompose).map(([, module]) => `${module}.js`),
);
for (const stub of stubs) {
  const [name, module] = stub;
  const target = `dist/${isRecompose(stub) ? 'es5' : 'cjs'}/${module}.js`;
  const toRoot = '../'.repeat(name.split('/').length - 1) || './';
  mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  write(`${name}.js`, `module.exports = require('${toRoot}${target}');`);
}
