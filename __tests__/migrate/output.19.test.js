/** @jest-environment node */
// Each fixture's `after` is the reviewed output. `UPDATE=1` writes them anew, to be read in the diff.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { lint } from './support/lint.js';
import { migrate } from './support/migrate.js';
import { source } from './support/sources.js';

const at = (name) => path.join(__dirname, 'fixtures', name);
const fixtures = readdirSync(at('')).filter((name) => name.includes('.before.'));
const NO_DEAD_VARIABLES = { 'no-unused-vars': ['error', { ignoreRestSiblings: true }] };

const PROJECTS = { 'strict.before.tsx': { hasRecomposeTypes: true, hasRedux: true } };

describe.each(fixtures)('%s', (name) => {
  const project = PROJECTS[name];
  const before = readFileSync(at(name), 'utf8');
  const afterFile = at(name.replace('.before.', '.after.'));
  if (process.env.UPDATE) writeFileSync(afterFile, migrate(before, name, project).text);
  const after = readFileSync(afterFile, 'utf8');

  test('becomes its after, which a second run leaves', () => {
    expect(migrate(before, name, project)).toMatchObject({ text: after, findings: [] });
    expect(migrate(after, name)).toMatchObject({ text: after, converted: 0, usedRecompose: false });
  });

  test('keeps a byte-order mark and CRLF', () => {
    const asOnWindows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`;
    expect(migrate(asOnWindows(before), name, project).text).toBe(asOnWindows(after));
  });

  test('keeps its comments', () => {
    for (const comment of before.match(/\/\/.*|\/\*[^]*?\*\//g) ?? [])
      expect(after).toContain(comment);
  });

  if (!before.includes('@flow')) {
    test('passes the rules of hooks, with no dead variable', () => {
      const others = name.endsWith('.tsx') ? {} : NO_DEAD_VARIABLES;
      expect(lint(after, others).filter((problem) => !problem.includes("'React' is"))).toEqual([]);
    });
  }
});

test('the TypeScript fixtures still compile', () => {
  const files = fixtures
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => at(name.replace('.before.', '.after.')));
  const program = ts.createProgram(files, {
    strict: true,
    noUnusedLocals: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.React,
    module: ts.ModuleKind.Preserve,
    types: [],
    paths: { enfold: [at('hooks.ts')] },
  });
  const errors = files.flatMap((file) =>
    program.getSemanticDiagnostics(program.getSourceFile(file)),
  );
  expect(files).not.toEqual([]);
  expect(
    errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
  ).toEqual([]);
});

test.each(['strict', 'inferred', 'indexed'])(
  'the fixture %s has types for everything, and gets no any',
  (name) => {
    expect(readFileSync(at(`${name}.after.tsx`), 'utf8')).not.toMatch(/\bany\b/);
  },
);

test('the manual shows what its first sample becomes', () => {
  const page = readFileSync(path.join(__dirname, '../../docs/migrate.md'), 'utf8');
  const [sample, shown] = ['tsx', 'text'].map(
    (label) => page.split(`\`\`\`${label}\n`)[1].split('```')[0],
  );
  expect(migrate(sample, 'Counter.tsx', { react: 19 }).text).toContain(shown);
});

test('what a random chain becomes passes the rules of hooks', () => {
  // A base that calls a hook in a nameless function broke them already.
  const obeying = source.filter((text) => !text.includes('React.useState'));
  fc.assert(
    fc.property(obeying, (before) => {
      const { text } = migrate(before, 'Chain.jsx');
      expect({ text, problems: lint(text) }).toEqual({ text, problems: [] });
    }),
  );
});
