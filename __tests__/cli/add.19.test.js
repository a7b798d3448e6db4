/** @jest-environment node */
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { NAMES, project, sourceOf } from './support.js';

afterEach(() => jest.restoreAllMocks());

test('it says what it wrote and which packages that needs', () => {
  const { enfold, contents } = project();
  const { ok, text } = enfold('add', 'socket', 'with-common', 'redux-counter', 'socket');
  expect(ok).toBe(true);
  expect(text.replaceAll(path.sep, '/').split('\n')).toEqual([
    'Wrote recipes/redux-counter.tsx (needs react-redux, redux)',
    'Wrote recipes/socket.tsx',
    'Wrote recipes/with-common.tsx (needs notistack, react-redux, react-router)',
    '',
    'Install those that the project lacks:',
    '  npm install notistack react-redux react-router redux',
  ]);
  expect(contents()).toEqual({
    recipes: 'a folder',
    'recipes/redux-counter.tsx': sourceOf('redux-counter'),
    'recipes/socket.tsx': sourceOf('socket'),
    'recipes/with-common.tsx': sourceOf('with-common'),
  });
  expect(enfold('add', 'socket').text).toMatch(/^Unchanged .*\n\nNo package is needed/);
});

test.each([
  [[], { 'src/App.tsx': '' }, 'src/recipes'],
  [[], { src: 'a file' }, 'recipes'],
  [['--dir', 'my app/ünï/'], {}, 'my app/ünï'],
  [['--dir=lib'], { 'src/App.tsx': '' }, 'lib'],
  [['--dir', '.'], {}, '.'],
])('with %j in a project of %j it writes to %s', (flags, files, folder) => {
  const { enfold, contents } = project(files);
  enfold('add', ...flags, 'socket');
  expect(contents()[path.posix.join(folder, 'socket.tsx')]).toBe(sourceOf('socket'));
});

test('a folder outside the project is reported in full', () => {
  const { root } = project();
  const { text } = project().enfold('add', 'socket', '--dir', root);
  expect(text).toContain(`Wrote ${path.join(root, 'socket.tsx')}`);
});

test('it copies all or nothing, and only --force replaces a changed file', () => {
  const SAVED_AS = {
    same: (source) => source,
    windows: (source) => `\ufeff${source.replaceAll('\n', '\r\n')}`,
    changed: (source) => `${source}// mine\n`,
    emptied: () => '',
  };
  const name = fc.constantFrom(...NAMES.slice(0, 4));
  const existing = fc.dictionary(name, fc.constantFrom(...Object.keys(SAVED_AS)));
  const asked = fc.array(fc.oneof({ arbitrary: name, weight: 9 }, fc.constant('nope')), {
    minLength: 1,
    maxLength: 4,
  });

  fc.assert(
    fc.property(existing, asked, fc.boolean(), (states, names, force) => {
      const files = Object.entries(states).map(([n, as]) => [
        `${n}.tsx`,
        SAVED_AS[as](sourceOf(n)),
      ]);
      const { enfold, contents } = project(Object.fromEntries(files));
      const expected = contents();
      const isChanged = (n) => ['changed', 'emptied'].includes(states[n]);
      const succeeds = !names.includes('nope') && (force || !names.some(isChanged));
      for (const n of succeeds ? names : []) {
        if (!states[n] || isChanged(n)) expected[`${n}.tsx`] = sourceOf(n);
      }

      expect(enfold('add', ...names, '--dir', '.', ...(force ? ['--force'] : [])).ok).toBe(
        succeeds,
      );
      expect(contents()).toEqual(expected);
    }),
  );
});

test('a conflict names every changed file and the cure', () => {
  const { enfold } = project({ 'socket.tsx': 'mine', 'with-query.tsx': 'mine' });
  expect(enfold('add', 'socket', 'with-query', '--dir', '.').text.split('\n')).toEqual([
    'enfold: socket.tsx differs from the recipe.',
    'with-query.tsx differs from the recipe.',
    'Overwrite with --force, or give another --dir.',
    'Nothing was written.',
  ]);
  expect(enfold('add', 'socket', '--dir', '.', '--force').text).toMatch(/^Overwrote socket.tsx/);
});

const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');

test.each([
  ['CRLF', true, (text) => text.replaceAll('\n', '\r\n')],
  ['CR', true, (text) => text.replaceAll('\n', '\r')],
  ['one CRLF', true, (text) => text.replace('\n', '\r\n')],
  ['no last line ending', true, (text) => text.trimEnd()],
  ['spaces at line ends', true, (text) => `${text.replaceAll('\n', ' \n')}\n\n`],
  ['a BOM', true, (text) => `\ufeff${text}`],
  ['UTF-16', true, utf16],
  ['big-endian UTF-16', true, (text) => utf16(text).swap16()],
  ['one more blank line', false, (text) => text.replace('\n', '\n\n')],
  ['tabs', false, (text) => text.replaceAll('  ', '\t')],
  ['a lost non-ASCII character', false, (text) => Buffer.from(text, 'latin1')],
])('a copy saved with %s counts as unchanged: %s', (_, unchanged, save) => {
  const { enfold } = project({ 'recipes/redux-counter.tsx': save(sourceOf('redux-counter')) });
  expect(enfold('add', 'redux-counter').text).toMatch(unchanged ? /^Unchanged/ : /differs/);
});

test.each([
  [['--dir', 'notes.txt'], /notes.txt is a file. Give --dir a folder./],
  [['--dir', 'notes.txt/a/b'], /notes.txt is a file. Give --dir a folder./],
  [['--dir', ''], /--dir needs a folder/],
  [['--dir'], /'--dir <value>' argument missing. See enfold --help./],
  [['--dir', '--force'], /'--dir' argument is ambiguous. See enfold --help./],
  [['--dir', `new/${'x'.repeat(300)}`], /Check that --dir is a folder that you may write to./],
  [['--dir', 'taken', '--force'], /socket.tsx is in the way, and is not a file./],
  [['--forse'], /Unknown option '--forse'. See enfold --help./],
])('%j is refused, and the project stays as it was', (flags, message) => {
  const { enfold, contents } = project({
    'notes.txt': 'mine',
    'taken/socket.tsx/index.ts': 'mine',
  });
  const before = contents();
  const outcome = enfold('add', 'preconfigured', 'socket', ...flags);
  expect(outcome).toEqual({ ok: false, text: expect.stringMatching(message) });
  expect(contents()).toEqual(before);
});

test.each([
  ['writeFileSync', 2, '.'],
  ['writeFileSync', 2, 'new/folder'],
  ['renameSync', 1, '.'],
  ['renameSync', 2, '.'],
  ['renameSync', 3, '.'],
])('when %s fails at call %d in %s, everything is put back', (method, failAt, dir) => {
  const { enfold, contents } = project({ 'socket.tsx': 'mine' });
  const real = fs[method];
  let calls = 0;
  jest.spyOn(fs, method).mockImplementation((...args) => {
    if (++calls === failAt) throw new Error('ENOSPC: no space left on device');
    return real(...args);
  });
  const outcome = enfold('add', 'preconfigured', 'socket', '--force', '--dir', dir);
  expect(outcome).toEqual({ ok: false, text: expect.stringContaining('no space left') });
  expect(contents()).toEqual({ 'socket.tsx': 'mine' });
});
