// The packed `enfold migrate`, in an app that has nothing else but React and Prettier.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { createApp, run, tarball, writeFiles } from '../support/project.mjs';

const app = createApp({ install: [tarball(), 'react@19', 'react-dom@19', 'prettier@3'] });
const read = (...parts) => readFileSync(path.join(app, ...parts), 'utf8');
const git = (...args) =>
  run(app, 'git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args]);

const UNFORMATTED = 'const  View = require( "./View.js" );';
const CHAIN = `const { compose, withProps, withState } = require("enfold/recompose");
${UNFORMATTED}

module.exports = compose(
  withState("count", "setCount", ({ start }) => start),
  withProps(({ count }) => ({ label: ["count", count].join(" ") })),
)(View);
`;

const INSIDE = `const { withProps } = require("enfold/recompose");

module.exports = (View) => {
    log( 'kept' )

    check();
    return withProps({ a: 1 })(View);
};
`;

writeFiles(app, {
  '.gitignore': 'node_modules',
  '.prettierrc': { tabWidth: 4, printWidth: 60 },
  '.prettierignore': 'Ignored.js',
  'Counter.js': CHAIN,
  'Ignored.js': CHAIN,
  'Inside.js': INSIDE,
  'View.js': 'module.exports = ({ label }) => label;',
  'print.js': `const element = require('react').createElement(require('./Counter.js'), { start: 3 });
    process.stdout.write(require('react-dom/server').renderToString(element));`,
});
git('init');
git('add', '.');
git('commit', '--no-gpg-sign', '-m', 'Start');

const before = run(app, 'node', ['print.js']);
const report = JSON.parse(run(app, 'npx', ['enfold', 'migrate', '--json']));

test('the migrated app prints what it did, without recompose', () => {
  assert.deepEqual([report.summary.chainsConverted, report.summary.filesNowFree], [3, 3]);
  assert.deepEqual(report.install, []);
  assert.doesNotMatch(read('Counter.js'), /recompose/);
  assert.deepEqual([before, run(app, 'node', ['print.js'])], ['count 3', 'count 3']);
});

test("the app's Prettier formats the new statements, and no others", () => {
  assert.match(read('Counter.js'), /^ {4}const \[count, setCount\] = useStateWithCallback\(\n/m);
  assert.ok(read('Counter.js').includes(UNFORMATTED));
  assert.ok(read('Inside.js').includes("log( 'kept' )\n"));
  assert.match(read('Ignored.js'), /^ {2}const \[count, setCount\]/m);
});

test('a second run is refused until the first is committed, and then changes nothing', () => {
  assert.throws(() => run(app, 'npx', ['enfold', 'migrate']), /not committed/);
  git('commit', '--no-gpg-sign', '-am', 'Migrate');
  assert.match(run(app, 'npx', ['enfold', 'migrate']), / 0 {2}files changed/);
});

test("Prettier's defaults are not forced on a file for which the app sets no option", () => {
  writeFiles(app, {
    '.prettierrc': { overrides: [{ files: 'bin/*', options: { parser: 'babel' } }] },
    '.editorconfig': '[*]\nindent_size = 2\n',
    'Single.js': "import { pure } from 'enfold/recompose';\nexport default pure('p');\n",
  });
  run(app, 'npx', ['enfold', 'migrate', '--force', 'Single.js']);
  assert.equal(read('Single.js'), "import { memo } from 'react';\nexport default memo('p');\n");
});

test('Babel is in the command alone, with its licence', () => {
  for (const name of ['@babel', 'magic-string', 'diff']) {
    assert.equal(existsSync(path.join(app, 'node_modules', name)), false, name);
  }
  const dist = 'node_modules/enfold/dist';
  const withBabel = readdirSync(path.join(app, dist), { recursive: true }).filter(
    (file) =>
      file.endsWith('.js') && /@babel\/(parser|traverse)|BABEL_TYPES/.test(read(dist, file)),
  );
  assert.deepEqual(withBabel, [path.join('cjs/cli/migrate/command.js')]);
  const licences = read(dist, 'cjs/cli/migrate/LICENSES.txt');
  for (const name of ['@babel/parser', '@babel/traverse', 'magic-string', 'diff']) {
    assert.match(licences, RegExp(`^${name} [\\d.]+ \\(.+\\)\\n\\n.`, 'm'));
  }
});

test('no other command loads it', () => {
  writeFiles(app, {
    'node_modules/loaded.js': `process.on('exit', () => console.log(Object.keys(require.cache)));`,
  });
  const main = 'node_modules/enfold/dist/cjs/cli/main.js';
  const loaded = (...args) => run(app, 'node', ['-r', 'loaded', main, ...args]);
  assert.doesNotMatch(loaded('list'), /migrate.command\.js/);
  assert.match(loaded('migrate', '--help'), /migrate.command\.js/);
});
