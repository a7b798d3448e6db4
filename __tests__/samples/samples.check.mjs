// The manual against the packed package: it is in there, its links work, and its samples compile.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, scratchFolder, tarball } from '../support/project.mjs';
import { compileSamples } from './compile.mjs';
import { deadLinksOf, pagesOf } from './manual.js';

const FAULTS = '__tests__/samples/fixtures/faults.md';
const AUGMENTS = '__tests__/samples/fixtures/augments.md';

const installed = scratchFolder();
run(installed, 'tar', ['-xzf', tarball(), '--strip-components=1']);
const problems = compileSamples([...pagesOf(), AUGMENTS, FAULTS], installed);

for (const page of [...pagesOf(), AUGMENTS]) {
  test(`the samples of ${page} compile`, () => {
    assert.ok(problems.get(page).length === 0, problems.get(page).join('\n'));
  });
}

test('each kind of faulty sample is reported, at its line', () => {
  const found = problems.get(FAULTS).map((problem) => /:(\d+: (TS\d+|.*))/.exec(problem)[1]);
  const label = 'Label this block as one of: ts,tsx,sh,json,yaml,css,text.';
  assert.deepEqual(found, [
    `5: ${label}`,
    `9: ${label}`,
    '16: TS2339',
    '17: TS7006',
    '18: TS2578',
    '26: TS2304',
    '27: TS2339',
    '33: A sample may not use @ts-nocheck.',
    '34: A sample may not use a cast.',
    '35: A sample may not use a cast.',
    '36: A sample may not use `any`.',
  ]);
});

test('a dead link is reported, to a file or to a heading', () => {
  assert.deepEqual(deadLinksOf(FAULTS), [
    `${FAULTS}:39: gone.md`,
    `${FAULTS}:39: augments.md#gone`,
  ]);
});

test('the package holds every page', () => {
  assert.deepEqual(pagesOf(installed), pagesOf());
});

test('no link in the installed README or manual is dead', () => {
  const dead = pagesOf(installed).flatMap((page) => deadLinksOf(page, installed));
  assert.deepEqual(dead, []);
});
