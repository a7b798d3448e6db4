// A pattern's three forms take the same options and give the same results.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { AuthProvider } from 'enfold';
import { observe } from '../support/forms.jsx';
import { gapsBetween } from './gapsBetween.js';
import { optionsOf } from './optionsOf.js';
import { PATTERNS } from './patterns.jsx';

/** What says where a form's result goes, and so is no option of the pattern. */
const OF_AN_HOC = ['Base', 'name', 'setterName'];
const OF_A_RENDER_PROP = ['children', 'render'];

const user = { id: 1 };
const SignedIn = ({ children }) => <AuthProvider user={user}>{children}</AuthProvider>;
const without = (names, unwanted) => names.filter((name) => !unwanted.includes(name));

test('every pattern is checked', () => {
  const folders = readdirSync(path.join(__dirname, '../../src/patterns'));
  expect(Object.keys(PATTERNS).sort()).toEqual(folders.sort());
});

describe.each(Object.entries(PATTERNS))('the forms of %s', (_, pattern) => {
  test('take the same options', () => {
    const [hook, hoc, renderProp] = pattern.exports;
    expect(optionsOf(renderProp)).toEqual(expect.arrayContaining(OF_A_RENDER_PROP));
    const options = {
      [hook]: optionsOf(hook),
      [hoc]: without(optionsOf(hoc), OF_AN_HOC),
      [renderProp]: without(optionsOf(renderProp), OF_A_RENDER_PROP),
    };
    expect(gapsBetween(options, pattern.options)).toEqual([]);
  });

  test('give the same results', () => {
    expect(Object.keys(pattern.forms)).toEqual(expect.arrayContaining(pattern.exports));
    const results = Object.entries(pattern.forms).map(([name, form]) => [
      name,
      Object.keys(observe(form, { Root: SignedIn }).current),
    ]);
    expect(gapsBetween(Object.fromEntries(results), pattern.results)).toEqual([]);
  });
});

test.each([
  [[], ['hook lacks `c`', 'hoc lacks `b`']],
  [[{ form: 'hoc', calls: { b: 'c' } }], []],
  [[{ form: 'hook', only: ['a', 'b'] }], ['hoc lacks `b`']],
  [
    [
      { form: 'hook', lacks: ['c', 'z'] },
      { form: 'hoc', lacks: ['a', 'b'], calls: { x: 'y' } },
    ],
    [
      'hoc is said to have `y`, but lacks it',
      'hook is said to lack `z`, which no form has',
      'hoc is said to lack `a`, but has it',
    ],
  ],
])('the check reports gaps, and differences that are not true: %j', (differences, gaps) => {
  expect(gapsBetween({ hook: ['a', 'b'], hoc: ['a', 'c'] }, differences)).toEqual(gaps);
});
