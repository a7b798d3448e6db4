// Compiles fixtures/ as a user would, against the packed package. One file, to install once.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { writeFiles } from '../support/project.mjs';
import { CHAINS } from './support/chains.mjs';
import { compile, COMPILERS, createTypedApp } from './support/compilers.mjs';
import { errorsIn, mistakesIn } from './support/mistakes.mjs';

const apps = { 16: createTypedApp(16), 17: createTypedApp(17), 19: createTypedApp(19) };
const general = readdirSync(apps[19]).filter((file) => /^\w+\.tsx$/.test(file));
const foreign = ['foreign/redux.tsx', 'foreign/mui4.tsx', 'foreign/router.tsx'];
const EMIT = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };

// These need a later TypeScript to type the parameters of some inline functions.
const PAST_4_9 = ['fetcher.tsx', 'style.tsx'];

const on4 = general.filter((file) => !PAST_4_9.includes(file));
const LIBRARIES = "the type tests and libraries' HOCs, with declarations emitted";

// TypeScript 7 is ten times as fast, so it gets the programs that need only one compiler.
const PROGRAMS = [
  ['4.9', 16, LIBRARIES, [...on4, ...foreign], EMIT],
  ['6.0', 17, LIBRARIES, [...general, ...foreign], EMIT],
  ['7.1', 17, LIBRARIES, [...general, ...foreign], EMIT],
  ['6.0', 19, 'the type tests', [...general, 'bridges.19.tsx'], { preserveSymlinks: false }],
  ['7.1', 17, 'our declarations', general, { skipLibCheck: false }],
  ['7.1', 19, 'our declarations', general, { skipLibCheck: false }],
  ['7.1', 19, 'react-redux 9', ['foreign/redux.tsx'], EMIT],
  ['7.1', 19, 'a registered store', ['registered/auth.tsx'], EMIT],
];

for (const [version, major, title, files, options] of PROGRAMS) {
  test(`TypeScript ${version} and @types/react ${major} compile ${title}`, () => {
    assert.equal(compile(apps[major], version, files, options), '');
  });
}

for (const version of Object.keys(COMPILERS)) {
  const app = apps[version === '4.9' ? 17 : 19];

  test(`TypeScript ${version} names each mistake in the first three lines of its error`, () => {
    const files = ['mistakes/props.tsx', 'mistakes/options.tsx'];
    const errors = errorsIn(compile(app, version, files));
    const mistakes = files.flatMap((file) => mistakesIn(app, file));
    assert.ok(mistakes.length > 50);
    for (const { text, code, place } of mistakes) {
      const error = errors.find((each) => each.startsWith(place)) ?? 'no error';
      assert.ok(error.split('\n', 3).join().includes(text), `${code}\n${error}`);
    }
    assert.equal(errors.length, mistakes.length, errors.join('\n'));
  });

  function instantiations(kinds, length) {
    const files = Object.fromEntries(
      kinds.map((kind) => [`chains/${kind}.tsx`, CHAINS[kind](length)]),
    );
    writeFiles(app, files);
    // TypeScript 7 would otherwise count the work of several checkers that share nothing.
    const threads = version === '7.1' ? { singleThreaded: true } : {};
    const output = compile(app, version, Object.keys(files), {
      extendedDiagnostics: true,
      lib: ['es2022'],
      ...threads,
    });
    assert.doesNotMatch(output, /error TS/);
    return Number(output.match(/Instantiations:\s+(\d+)/)[1]);
  }

  for (const kinds of [['mixed'], ['nested', 'foreign', 'recompose']]) {
    test(`TypeScript ${version}: twice the links, about twice the work (${kinds})`, (t) => {
      const [half, whole] = [15, 30].map((length) => instantiations(kinds, length));
      t.diagnostic(`${half} instantiations for 15 links, ${whole} for 30`);
      assert.ok(whole < 2.5 * half, `${half} grew to ${whole}`);
      assert.ok(whole < 250_000, `${whole} is over the budget`);
    });
  }
}
