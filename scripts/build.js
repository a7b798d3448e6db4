// Compiles src/ to dist/esm and dist/cjs. Types are checked by `npm run typecheck`, not here.
const { execFileSync } = require('node:child_process');
const { chmodSync, rmSync, writeFileSync } = require('node:fs');
const path = require('node:path');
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

// webpack 4 and jest 26 ignore `exports`, and look for `enfold/compose` as a file at the root.
for (const [name, module] of Object.entries(entryPoints())) {
  write(`${name}.js`, `module.exports = require('./dist/cjs/${module}.js');`);
}
