/** @jest-environment node */
import { compareLocks, readLock } from '../../src/cli/swap/lock.ts';
import { app, DEPENDENCIES, fakeProgram, LOCKS } from './swapSupport.js';

async function expectFailure(files, args, message) {
  const { swap, contents } = app(files);
  const ownFiles = () => Object.entries(contents()).filter(([name]) => !/^node_modules/.test(name));
  const before = ownFiles();
  expect(await swap(...args)).toEqual({ code: 1, text: expect.stringContaining(message) });
  expect(ownFiles()).toEqual(before);
}

const manifest = (fields) => ({ 'package.json': { dependencies: DEPENDENCIES, ...fields } });

test.each(
  [
    ["Unknown option '--force'. See enfold swap --help.", {}, ['--force']],
    ['--manager takes npm, yarn or pnpm', {}, ['--manager', 'bun']],
    ['--prune does not go with --undo', {}, ['--undo', '--prune']],
    ['package.json is not valid JSON', { 'package.json': '{ "a": 1, }' }],
    ['package.json is not in UTF-8', { 'package.json': Buffer.from('\uFEFF{}', 'utf16le') }],
    ['"overrides" in package.json must be an object', manifest({ overrides: [] })],
    ['must have one entry a line', { 'pnpm-workspace.yaml': 'overrides: { a: 1 }\n' }],
    ['enfold is not a dependency', manifest({ dependencies: { recompose: '*' } })],
    ['This project uses bun', { 'bun.lock': '' }],
    ['--manager npm or --manager yarn', { ...LOCKS.npm, ...LOCKS.yarn }],
    ['merge conflict', { 'yarn.lock': '<<<<<<< HEAD\n' }],
    ['this app has 16.8.6', { 'node_modules/react/package.json': { version: '16.8.6' } }],
    ['pnpFallbackMode', { ...LOCKS.berry, '.yarnrc.yml': 'pnpFallbackMode: none\n' }],
    [
      'recompose-undo.json.gz is missing',
      manifest({ resolutions: { recompose: 'file:recompose-enfold-01234567.tgz' } }),
      ['--undo'],
    ],
    [
      'third',
      {
        ...manifest({ dependencies: { ...DEPENDENCIES, enfold: 'file:third/enfold.tgz' } }),
        third: '',
      },
      ['--no-install'],
    ],
  ].map(([message, files, args = []]) => [message, files, args]),
)('refuses, and writes nothing: %s', (message, files, args) => expectFailure(files, args, message));

test.each([
  [['--help'], {}, 'npx enfold swap [options]'],
  [[], manifest({ dependencies: {} }), 'has no recompose'],
  [['--undo'], {}, 'is not swapped'],
])('%j with nothing to do succeeds', async (args, files, message) => {
  const { swap, contents } = app(files);
  const before = contents();
  expect(await swap(...args)).toEqual({ code: 0, text: expect.stringContaining(message) });
  expect(contents()).toEqual(before);
});

test('--manager chooses between two lockfiles', async () => {
  const { text } = await app({ ...LOCKS.npm, ...LOCKS.yarn }).swap('--dry', '--manager', 'yarn');
  expect(text).toContain('+ resolutions.recompose');
});

test.each([
  ['npm', '6.14.18', 'npm', 'Use npm 8.3 or later'],
  ['yarn', '1.22.22', 'berry', 'yarn.lock is for Yarn 2 or later, but yarn here is 1.22.22'],
  ['yarn', '4.0.0', 'yarn', 'yarn.lock is for Yarn 1'],
  ['npm', '11.0.0', 'pnpm', 'pnpm is not installed'],
])('%s %s cannot install for %s', (name, version, manager, message) => {
  fakeProgram(name, version, '');
  return expectFailure(LOCKS[manager], [], message);
});

describe('after an install that goes wrong, the files and the packages are put back', () => {
  const block = (name, version) => `${name}@*:\n  version "${version}"\n\n`;
  const writes = (file, text) => `fs.writeFileSync('${file}', ${JSON.stringify(text)});`;
  const files = {
    'yarn.lock': block('a', '1.0.0'),
    'node_modules/a/package.json': { version: '1.0.0' },
    'node_modules/a/node_modules/recompose/index.js': '',
  };
  const removeReal = `fs.rmSync('node_modules/a/node_modules', { recursive: true });`;

  test.each([
    [
      'yarn install failed:\n  disk full',
      `${writes('yarn.lock', '')} console.error('disk full'); process.exit(1);`,
    ],
    ['a: 1.0.0 → 1.0.1', writes('yarn.lock', block('a', '1.0.1'))],
    ['b@2.0.0: new', writes('yarn.lock', block('a', '1.0.0') + block('b', '2.0.0'))],
    [
      'top of node_modules:\n  a: 1.0.0 → 2.0.0',
      writes('node_modules/a/package.json', '{"version":"2.0.0"}'),
    ],
    ['still there:\n  node_modules/a/node_modules/recompose', ''],
    [
      'still there:\n  0.26.0 in yarn.lock',
      removeReal + writes('yarn.lock', block('recompose', '0.26.0')),
    ],
    ['recompose does not load', removeReal],
  ])('%j', async (message, script) => {
    const { calls } = fakeProgram('yarn', '1.22.22', `if (isSwapped) { ${script} }`);
    await expectFailure(files, ['--', '--ignore-engines'], message);
    // The second install of the hoisted case is with the pin; the last puts the packages back.
    const count = message.startsWith('top') ? 3 : 2;
    expect(calls()).toEqual(Array(count).fill('install --non-interactive --ignore-engines'));
  });

  test('and it says so if the packages cannot be', () => {
    fakeProgram('yarn', '1.22.22', 'process.exit(1);');
    return expectFailure(files, [], 'Run your usual install to put them back.');
  });

  test('also after Ctrl-C', async () => {
    const { calls } = fakeProgram(
      'yarn',
      '1.22.22',
      'if (isSwapped) setTimeout(() => {}, 50_000);',
    );
    const failure = expectFailure(files, [], 'Interrupted.');
    while (!calls().length) await new Promise((resolve) => setTimeout(resolve, 20));
    process.emit('SIGINT');
    await failure;
  });
});

test.each([
  [
    'npm',
    (a) =>
      JSON.stringify({
        dependencies: { a: { version: a }, b: { version: '1', requires: { a: '*' } } },
      }),
  ],
  [
    'npm',
    (a) =>
      JSON.stringify({
        packages: {
          'node_modules/a': { version: '2.0.0' },
          'node_modules/b': { dependencies: { a: '*' } },
          ...(a < '2' && { 'node_modules/b/node_modules/a': { version: a } }),
        },
      }),
  ],
  ['yarn', (a) => `"a@>= 1", a@^1:\r\n  version "${a}"\r\n\r\na@2:\r\n  version "2.0.0"\r\n`],
  ['berry', (a) => `__metadata:\n  version: ${a}\n\n? "a@npm:*, a@npm:>=1"\n: version: ${a}\n`],
  [
    'pnpm',
    (a) =>
      `importers:\n\n  .:\n    dependencies:\n      a:\n        specifier: '*'\n        version: ${a}(b@${a})\n`,
  ],
  ['pnpm', (a) => `snapshots:\n\n  '@s/b@1.0.0':\n    dependencies:\n      a: ${a}\n`],
  ['pnpm', (a) => `dependencies:\n  a: ${a}_react@16.14.0\n`],
])('a changed version is seen in a lockfile of %s (%#)', (manager, lock) => {
  const [before, after] = ['1.0.0', '2.0.0'].map((version) => readLock(manager, lock(version)));
  expect(compareLocks(before, after)).toEqual({ changed: ['a: 1.0.0 → 2.0.0'], added: [] });
  expect(compareLocks(before, before)).toEqual({ changed: [], added: [] });
});
