// `enfold/recompose` under the libraries that apps of recompose's time have, with recompose as the oracle.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, createApp, run, tarball } from '../support/project.mjs';

const alias = (as, name, version) => `${as}@npm:${name}@${version}`;
const LIBRARIES = [
  ...['react@16.14.0', 'react-dom@16.14.0', 'recompose@0.30.0', 'redux@4.0.1', 'redux-form@7.4.2'],
  'react-redux@5.0.7',
  alias('react-redux6', 'react-redux', '6.0.1'),
  alias('react-redux7', 'react-redux', '7.2.9'),
  ...['3.2.1', '4.3.1', '5.3.4'].map((v) => alias(`react-router${v[0]}`, 'react-router', v)),
  ...['1.2.0', '2.3.1', '3.3.2'].map((v) => alias(`hoist${v[0]}`, 'hoist-non-react-statics', v)),
  'material-ui@0.20.2',
  ...['1.5.1', '3.9.4', '4.12.4'].map((v) => alias(`mui${v[0]}`, '@material-ui/core', v)),
  ...[
    'rxjs@5.1.0',
    'rx@4.1.0',
    'most@1.2.2',
    'xstream@5.3.6',
    'baconjs@0.7.88',
    'kefir@3.7.0',
    'flyd@0.2.4',
  ],
];

const app = createApp({
  fixture: path.join(checkout, '__tests__/package/fixtures/oldLibraries'),
  install: ['--legacy-peer-deps', '--ignore-scripts', ...LIBRARIES, tarball()],
});
const require = createRequire(import.meta.url);
const resultsWith = (library) =>
  JSON.parse(run(app, process.execPath, ['main.js', library, require.resolve('jsdom')]));
const expected = resultsWith('recompose');

for (const [title, library] of [
  ['by its name', 'enfold/recompose'],
  ['in ES5, as old bundlers find it', path.join(app, 'node_modules/enfold/recompose')],
]) {
  test(`the entry, ${title}`, async (t) => {
    const actual = resultsWith(library);
    for (const [name, { html, warnings }] of Object.entries(expected)) {
      await t.test(name, () => {
        assert.match(html, /<p>state<\/p>|clicks 1|<true>/);
        assert.equal(actual[name].html, html);
        assert.deepEqual(
          actual[name].warnings.filter((each) => !warnings.includes(each)),
          [],
        );
      });
    }
  });
}

test('the ES5 build parses as ES5', () => {
  const folder = path.join(app, 'node_modules/enfold/dist/es5');
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith('.js'));
  assert.ok(files.length > 100);
  const { parse } = createRequire(require.resolve('eslint'))('espree');
  for (const file of files)
    parse(readFileSync(path.join(folder, file), 'utf8'), { ecmaVersion: 5 });
});
