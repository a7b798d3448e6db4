/** @jest-environment node */
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { command } from '../../src/cli/migrate/command.ts';
import { takeLogs } from '../support/console.js';

const CHAIN =
  "import { pure } from 'recompose';\nimport View from './View';\n\nexport default pure(View);\n";
const HOOKS =
  "import { memo } from 'react';\nimport View from './View';\n\nexport default memo(View);\n";
const LEFT =
  "import { toClass, withState } from 'recompose';\n\nexport const A = withState('a', 'b', 0)('p');\nexport default toClass('p');\n";

let app;
const read = (name) => fs.readFileSync(path.join(app, name), 'utf8');
const git = (...args) =>
  execFileSync('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], {
    cwd: app,
    stdio: 'pipe',
  });

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(app, name)), { recursive: true });
    fs.writeFileSync(path.join(app, name), content);
  }
}

function commit(files = {}) {
  write(files);
  git('init');
  git('add', '.');
  git('commit', '--no-gpg-sign', '-m', 'Start');
}

async function run(...args) {
  const log = jest.spyOn(console, 'log').mockImplementation(() => {});
  const progress = jest.spyOn(process.stderr, 'write').mockImplementation(() => true);
  const code = await command(args, app);
  const [out, shown] = [log, progress].map((spy) => spy.mock.calls.join('\n'));
  log.mockRestore();
  progress.mockRestore();
  return { code, out, shown, error: takeLogs().join('\n') };
}

const report = async (...args) => JSON.parse((await run('--json', ...args)).out);

beforeEach(() => {
  app = fs.mkdtempSync(path.join(tmpdir(), 'enfold-migrate-'));
});
afterEach(() => {
  jest.restoreAllMocks();
  fs.rmSync(app, { recursive: true });
});

test('it rewrites the files, shows progress, and ends with a summary', async () => {
  commit({
    'a.js': CHAIN,
    'src/b.jsx': LEFT,
    'package.json': '{"dependencies":{"react":"^16.3.0"}}',
  });
  const { code, out, shown } = await run();
  expect([code, read('a.js')]).toEqual([0, HOOKS]);
  expect(shown).toContain('2 of 2 files');
  expect(out).toBe(`Chains left as they were
  no-rule: Rewrite it by hand, or import it from enfold/recompose.
    src/b.jsx:9  toClass has no translation that is sure to be the same.

Summary
      2  files changed, of 2
      2  chains converted
      1  chains left
        1  no-rule
      0  calls of compose around other HOCs rewritten
      1  files now free of recompose, of 2 that used it

The new code does not run until the app has
  enfold
  react 16.14 or later`);
  expect(read('src/b.jsx').split('\n')[8]).toContain('toClass(');
  expect((await report('--force')).summary).toMatchObject({ filesChanged: 0, chainsLeft: 1 });
});

test('--dry needs no git, writes nothing, and prints a diff that git can apply', async () => {
  write({ 'a.js': CHAIN, 'b.jsx': LEFT });
  const { code, out } = await run('--dry');
  expect([code, read('a.js')]).toEqual([0, CHAIN]);
  expect(out).toContain('b.jsx:4  toClass');
  write({ 'hooks.patch': out });
  git('apply', 'hooks.patch');
  expect(read('a.js')).toBe(HOOKS);
});

test.each([
  ['no git', () => {}, /not in a git repository/],
  ['a changed file', () => (commit({ notes: 'a' }), write({ notes: 'b' })), /not committed/],
  ['a new file', () => (commit(), write({ notes: 'b' })), /not committed/],
])('with %s it refuses, unless forced', async (_, prepare, message) => {
  write({ 'a.js': CHAIN });
  prepare();
  expect(await run()).toMatchObject({ code: 1, out: '', error: expect.stringMatching(message) });
  expect(read('a.js')).toBe(CHAIN);
  expect((await run('--force')).code).toBe(0);
  expect(read('a.js')).toBe(HOOKS);
});

test('it keeps to its paths, and skips node_modules, links and what git ignores', async () => {
  const others = ['src/build/a.js', 'src/node_modules/a/index.js', 'outside.js'];
  write({ ...Object.fromEntries(others.map((name) => [name, CHAIN])), '.gitignore': 'build\n' });
  fs.symlinkSync('../outside.js', path.join(app, 'src/link.js'));
  commit({ 'src/é [id].js': CHAIN, 'one.mjs': CHAIN });
  expect((await report('src', 'one.mjs', 'src/é [id].js')).changed).toEqual([
    { file: 'one.mjs' },
    { file: 'src/é [id].js' },
  ]);
  expect(others.map(read)).toEqual([CHAIN, CHAIN, CHAIN]);
});

test('a file that it cannot read is named and left, and the rest go on', async () => {
  const bad = {
    'broken.js': `${CHAIN}const = ;`,
    'large.js': CHAIN + '\n'.repeat(1_000_000),
    'latin1.js': Buffer.from(`${CHAIN}// café`, 'latin1'),
    'utf16.js': Buffer.from(`\uFEFF${CHAIN}`, 'utf16le'),
  };
  commit({ ...bad, 'windows.js': `\uFEFF${CHAIN.replaceAll('\n', '\r\n')}` });
  const { code, out } = await run('--json');
  expect(code).toBe(2);
  expect(
    Object.fromEntries(JSON.parse(out).skipped.map(({ file, message }) => [file, message])),
  ).toEqual({
    'broken.js': 'It does not parse: Unexpected token (5:6)',
    'large.js': 'It is larger than 1 MB.',
    'latin1.js': expect.stringContaining('not UTF-8'),
    'utf16.js': expect.stringContaining('not UTF-8'),
  });
  expect(String(git('status', '--porcelain'))).toBe(' M windows.js\n');
  expect(read('windows.js')).toBe(`\uFEFF${HOOKS.replaceAll('\n', '\r\n')}`);
});

test('a write that fails halfway leaves the file as it was', async () => {
  commit({ 'a.js': CHAIN });
  const { writeFileSync } = fs;
  jest.spyOn(fs, 'writeFileSync').mockImplementation((file, text) => {
    writeFileSync(file, text.slice(0, 10));
    throw new Error('ENOSPC: no space left on device');
  });
  expect((await report()).skipped).toEqual([
    { file: 'a.js', message: 'ENOSPC: no space left on device' },
  ]);
  expect(String(git('status', '--porcelain'))).toBe('');
});

test('what is left on a recompose that calls function components needs a newer one', async () => {
  write({ 'package.json': '{"dependencies":{"recompose":"^0.23.1","enfold":"*"}}', 'a.js': CHAIN });
  expect((await report('--dry')).install).toEqual([]);
  write({ 'b.jsx': LEFT });
  expect((await report('--dry')).install).toEqual(['recompose 0.26 or later']);
});

test('a file keeps its mode', async () => {
  write({ 'a.js': CHAIN });
  fs.chmodSync(path.join(app, 'a.js'), 0o754);
  await run('--force');
  expect([read('a.js'), fs.statSync(path.join(app, 'a.js')).mode & 0o777]).toEqual([HOOKS, 0o754]);
});

test('it reports what React 19 breaks in a file without recompose', async () => {
  write({ 'a.js': 'function A() {}\nA.defaultProps = {};' });
  expect((await report('--dry')).findings).toMatchObject([
    { file: 'a.js', line: 2, kind: 'react-19' },
  ]);
});

test('it learns of the app from package.json and from the other files', async () => {
  write({
    'package.json': '{"dependencies":{"react-redux":"5.0.6"}}',
    'src/a.js': CHAIN,
    'src/View.js': 'export default () => <p />;',
    'src/Field.js': CHAIN,
    'Form.js':
      "import Field from './src/Field';\nexport default (ref) => <Field onBlur={() => {}} ref={ref} />;",
  });
  await run('--force', 'src/a.js', 'src/Field.js');
  expect(read('src/Field.js')).toBe(CHAIN);
  expect(read('src/a.js')).toContain('return <PureView {...props} />;');
});

describe('what another file does with a wrapper is found through the imports', () => {
  const GIVES_REF = 'export default (ref) => <Input ref={ref} />;';
  const ENHANCER =
    "import { withState } from 'recompose';\nexport const withA = withState('a', 'setA', 0);";

  test.each([
    ['another name', `import Input from './ui/Field';\n${GIVES_REF}`],
    ['a barrel', `import { TextField as Input } from './ui';\n${GIVES_REF}`],
    ['two barrels', `import { TextField as Input } from './all.js';\n${GIVES_REF}`],
    ['a namespace', "import * as ui from './ui';\n(r) => <ui.TextField ref={r} />;"],
    ['an alias', `import Input from '~parts/Field';\n${GIVES_REF}`],
    ['a root folder', `import Input from 'ui/Field';\n${GIVES_REF}`],
    ['a workspace', `import { TextField as Input } from '@app/ui';\n${GIVES_REF}`],
    ['require', "const A = require('./ui/Field').default;\n(ref) => createElement(A, { ref });"],
    ['lazy', `const Input = lazy(() => import('./ui/Field'));\n${GIVES_REF}`],
    ['styled', `import A from './ui/Field'; const Input = styled(A)\`\`;\n${GIVES_REF}`],
    ['withRef', "import A from './ui/Field';\nconnect(a, b, c, { withRef: true })(A);"],
    ['extends', "import A from './ui/Field';\nclass B extends A {}"],
    ['defaultProps', "import A from './ui/Field';\nlog(A.defaultProps);"],
    ['an enhancer', `import Input from './Made';\n${GIVES_REF}`, 'withA.js'],
  ])('%s', async (_, user, file = 'ui/Field.js') => {
    write({
      'Form.js': user,
      'all.js': "export * from './ui';\nexport * from './all';",
      'ui/package.json': '{"name":"@app/ui"}',
      'ui/index.js': "export { default as TextField } from './Field';",
      'ui/Field.js': CHAIN,
      'Made.js':
        "import { withA } from './withA';\nconst A = withA('p');\nexport { A as default };",
      'withA.js': ENHANCER,
      'other/Input.js': CHAIN,
    });
    const { findings, changed } = await report('--dry');
    expect(findings).toMatchObject([
      { file, reason: 'used-as-wrapper', message: expect.stringContaining(' at Form.js:2.') },
    ]);
    expect(changed).toHaveLength(2);
  });

  test("a package's component of the same name is another", async () => {
    write({
      'package.json': '{"dependencies":{"kit":"1"}}',
      'Input.js': CHAIN,
      'Form.js': `import Input from 'kit/Input';\n${GIVES_REF}`,
    });
    expect((await report('--dry')).changed).toMatchObject([{ file: 'Input.js' }]);
  });
});

test('on React 19 a chain stays if an import of it is a function with defaultProps', async () => {
  write({
    'package.json': '{"dependencies":{"react":"^19.0.0"}}',
    'a/chain.js': CHAIN,
    'a/View/index.js': "export { View as default } from './View';",
    'a/View/View.js': 'export function View() {}\nView.defaultProps = {};',
    'b/chain.js': CHAIN,
    'b/View.js': 'export default class View {}\nView.defaultProps = {};',
  });
  const { findings, changed } = await report('--dry');
  expect(changed).toMatchObject([{ file: 'b/chain.js' }]);
  expect(findings).toContainEqual(
    expect.objectContaining({ file: 'a/chain.js', reason: 'base-default-props' }),
  );
});

test.each([
  [['--dyr'], "enfold migrate: Unknown option '--dyr'. See enfold migrate --help."],
  [['nowhere'], 'enfold migrate: There is no file or folder "nowhere".'],
])('%s is refused', async (args, error) => {
  expect(await run(...args)).toMatchObject({ code: 1, error });
});

test('--help names every option', async () => {
  expect((await run('--help')).out).toMatch(/--dry[^]*--json[^]*--force/);
});
