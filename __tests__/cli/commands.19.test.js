/** @jest-environment node */
import fc from 'fast-check';
import ts from 'typescript';
import { parseRecipe, readRecipes } from '../../src/cli/catalog.ts';
import { NAMES, project, recipesFolder } from './support.js';

test.each([[[]], [['--help']], [['-h']], [['help']], [['add', 'socket', '--help']]])(
  '%j shows the help and writes nothing',
  (args) => {
    const { enfold, contents } = project();
    const { ok, text } = enfold(...args);
    expect(ok).toBe(true);
    expect(text).toContain('npx enfold add <recipe...> [--dir folder] [--force]');
    expect(text).toMatch(/inside a project that has\senfold installed/);
    expect(contents()).toEqual({});
  },
);

test('list gives each recipe a line, with its description', () => {
  const rows = project()
    .enfold('list')
    .text.split('\n')
    .map((line) => line.split(/ {2,}/));
  expect(rows.map(([name]) => name)).toEqual(NAMES);
  expect(rows).toContainEqual([
    'error-boundary',
    'Catches errors in rendering, and shows a fallback that can reset.',
  ]);
});

test.each([
  [['copy', 'socket'], 'There is no command "copy". Use list or add.'],
  [['list', 'socket'], 'list takes no arguments.'],
  [['add'], 'add needs a recipe.'],
])('%j is an error', (args, message) => {
  expect(project().enfold(...args)).toEqual({ ok: false, text: expect.stringContaining(message) });
});

test.each([
  ['sokcet', 'socket'],
  ['withQuery', 'with-query'],
  ['recipes/parent-width.tsx', 'parent-width'],
  ['../recipes/socket', 'socket'],
  ['button', 'submit-button, themed-button'],
  ['poling', 'adaptive-polling'],
  ['websocket', 'socket'],
])('the unknown name %s gets %s, and nothing is written', (typed, nearest) => {
  const { enfold, contents } = project();
  const message = `There is no recipe "${typed}". Nearest: ${nearest}.`;
  const outcome = enfold('add', 'preconfigured', typed);
  expect(outcome).toEqual({ ok: false, text: expect.stringContaining(message) });
  expect(contents()).toEqual({});
});

test('one wrong, missing or extra character still finds the recipe', () => {
  const { enfold } = project();
  const edit = fc.constantFrom([1, '#'], [1, ''], [0, '#']);
  fc.assert(
    fc.property(fc.constantFrom(...NAMES), fc.nat(), edit, (name, place, [removed, added]) => {
      const at = place % name.length;
      const typed = name.slice(0, at) + added + name.slice(at + removed);
      expect(enfold('add', typed).text).toMatch(new RegExp(`Nearest: .*${name}`));
    }),
  );
});

describe('what is read from a recipe', () => {
  test.each(['\n', '\r\n'])('its first sentence and its packages, with %j line endings', (eol) => {
    const source = [
      ...['/**', ' * Uses anime.js', ' * on two lines. Not this.', ' * @requires peer', ' */'],
      ...["import { a } from '@scope/name/deep';", 'import type {', '  B,', "} from 'plain/deep';"],
      ...["import 'effect';", "import 'enfold/mui';", "import * as React from 'react';"],
      "// import { c } from 'commented';",
    ].join(eol);
    expect(parseRecipe('sample.tsx', source)).toMatchObject({
      name: 'sample',
      description: 'Uses anime.js on two lines.',
      packages: ['@scope/name', 'effect', 'peer', 'plain'],
    });
  });

  test('a file with no description is refused by name', () => {
    expect(() => parseRecipe('bare.tsx', 'export {};')).toThrow('bare.tsx must open with');
  });

  test.each(readRecipes(recipesFolder))(
    '$name imports enfold, and only packages that it lists',
    ({ source, packages }) => {
      const imported = ts.preProcessFile(source).importedFiles.map(({ fileName }) => fileName);
      const isListed = (path) =>
        ['enfold', 'react', ...packages].some((name) => `${path}/`.startsWith(`${name}/`));
      expect(imported).toContain('enfold');
      expect(imported.filter((path) => !isListed(path))).toEqual([]);
    },
  );
});
