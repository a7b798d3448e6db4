/** @jest-environment node */
// What swap writes. Installs are in swapFailures.19.test.js and __tests__/package.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { setJson } from '../../src/cli/swap/json.ts';
import { PEERS } from '../../src/cli/swap/manifests.ts';
import { PATHS } from '../../src/cli/swap/standIn.ts';
import { app, DEPENDENCIES, ENFOLD, LOCKS, STAND_IN } from './swapSupport.js';

/** Swaps, and checks that a second run changes nothing and that --undo gives the old bytes. */
async function swapped(files, check, folder = '.') {
  const project = app(files);
  const swap = (...args) => project.swapIn(folder, '--no-install', ...args);
  const before = project.contents();
  const { code, text } = await swap();
  expect([code, text]).toEqual([0, expect.stringContaining('swap wrote')]);
  await check(project, text);

  const after = project.contents();
  expect((await swap()).text).toContain('Nothing changed');
  expect(project.contents()).toEqual(after);
  expect((await swap('--undo')).code).toBe(0);
  expect(project.contents()).toEqual(before);
}

test.each([
  ['npm', { overrides: { recompose: '$recompose' } }],
  ['yarn', { resolutions: { recompose: STAND_IN } }],
  ['berry', { resolutions: { recompose: STAND_IN } }],
  ['pnpm', { pnpm: { overrides: { recompose: STAND_IN } } }],
])('%s gets its own kind of override', (manager, override) =>
  swapped(LOCKS[manager], ({ json }) => {
    expect(json()).toEqual({ dependencies: { ...DEPENDENCIES, recompose: STAND_IN }, ...override });
  }),
);

test('--dry shows the edits and writes nothing', async () => {
  const { swap, contents } = app(LOCKS.npm);
  const before = contents();
  const { text } = await swap('--dry');
  expect(text).toContain('- dependencies.recompose: "^0.30.0"');
  expect(text).toContain('+ overrides.recompose: "$recompose"');
  expect(contents()).toEqual(before);

  await swap('--no-install');
  const after = contents();
  expect((await swap('--undo', '--dry')).text).toContain('+ dependencies.recompose: "^0.30.0"');
  expect(contents()).toEqual(after);
});

describe('package.json keeps its formatting', () => {
  const types = { '@types/recompose': '*' };
  const manifest = { name: 'café', devDependencies: types, dependencies: DEPENDENCIES };
  test.each([
    ['a byte-order mark', (value) => `\uFEFF${JSON.stringify(value, null, 2)}\n`],
    ['CRLF', (value) => `${JSON.stringify(value, null, 2)}\n`.replaceAll('\n', '\r\n')],
    ['tabs', (value) => `${JSON.stringify(value, null, '\t')}\n`],
    ['four spaces and no last line end', (value) => JSON.stringify(value, null, 4)],
    [
      'a space before each colon',
      (value) => JSON.stringify(value, null, 2).replaceAll('":', '" :'),
    ],
    ['one line', (value) => JSON.stringify(value)],
  ])('%s', (_, format) =>
    swapped({ ...LOCKS.pnpm, 'package.json': format(manifest) }, ({ read, json }) => {
      expect(json()).toMatchObject({ pnpm: { overrides: { recompose: STAND_IN } } });
      expect(json().devDependencies).toBeUndefined();
      expect(read('package.json')).toBe(format(json()));
    }),
  );

  test('adding a member to any JSON changes nothing else, and removing it gives the old text', () => {
    const objects = fc.dictionary(fc.string(), fc.jsonValue());
    const indents = fc.constantFrom('', '  ', '\t');
    fc.assert(
      fc.property(objects, objects, indents, fc.nat(4), (outer, inner, indent, position) => {
        const text = JSON.stringify({ ...outer, 'the parent': inner }, null, indent);
        const edited = setJson(text, ['the parent', 'the new "key"'], '}', position);
        const expected = JSON.parse(text);
        expected['the parent']['the new "key"'] = '}';
        expect(JSON.parse(edited)).toEqual(expected);
        expect(setJson(edited, ['the parent', 'the new "key"'], undefined, 0)).toBe(text);
      }),
    );
  });
});

describe('overrides that are already there', () => {
  const withField = (field) => ({ 'package.json': { dependencies: DEPENDENCIES, ...field } });

  test("npm's nested and versioned ones", () => {
    const overrides = (version) => ({
      lodash: '4.17.21',
      'material-ui': { recompose: version },
      'recompose@^0.26': version,
    });
    const before = { ...overrides('0.30.0'), recompose: { fbjs: '3.0.5' } };
    return swapped({ ...LOCKS.npm, ...withField({ overrides: before }) }, ({ json }) => {
      const recompose = { fbjs: '3.0.5', '.': '$recompose' };
      expect(json().overrides).toEqual({ ...overrides('$recompose'), recompose });
    });
  });

  test.each([
    [
      'yarn',
      ['**/recompose', '@a/b/recompose', 'recompose@npm:^0.26.0'],
      [
        'recompose/fbjs',
        'recompose@npm:0.26.0/fbjs',
        '@shakacode/recompose',
        'a/@b/recompose',
        'not-recompose',
      ],
    ],
    [
      'pnpm',
      ['a@1>recompose', 'recompose@>=0.26 <0.30'],
      ['recompose>fbjs', 'recompose@0.26>fbjs', 'a>@b/recompose'],
    ],
  ])("%s's that pick recompose, and no others", (manager, picking, others) => {
    const entries = (keys, value) => Object.fromEntries(keys.map((key) => [key, value]));
    const field = (value) =>
      manager === 'yarn' ? { resolutions: value } : { pnpm: { overrides: value } };
    const before = field(entries([...picking, ...others], '1.0.0'));
    return swapped({ ...LOCKS[manager], ...withField(before) }, ({ json }) => {
      const after = {
        ...entries(others, '1.0.0'),
        ...entries([...picking, 'recompose'], STAND_IN),
      };
      expect(json()).toMatchObject(field(after));
    });
  });

  test('those in pnpm-workspace.yaml, where they replace the ones in package.json', () => {
    const yaml = 'overrides: # why\r\n    \'a>recompose\': "0.30.0" # old\r\n    b: 1\r\nc: d\r\n';
    return swapped({ ...LOCKS.pnpm, 'pnpm-workspace.yaml': yaml }, ({ read, json }) => {
      const spec = JSON.stringify(json().dependencies.recompose);
      expect(read('pnpm-workspace.yaml')).toBe(
        `overrides: # why\r\n    recompose: ${spec}\r\n    'a>recompose': ${spec} # old\r\n    b: 1\r\nc: d\r\n`,
      );
      expect(json().pnpm).toBeUndefined();
    });
  });

  test.each([
    withField({ packageManager: 'pnpm@11.0.0' }),
    { 'node_modules/.modules.yaml': { packageManager: 'pnpm@11.0.0' } },
  ])('pnpm 11 gets a pnpm-workspace.yaml (%#)', (files) =>
    swapped(files, ({ read }) => {
      expect(read('pnpm-workspace.yaml')).toMatch(/^overrides:\n {2}recompose: "file:.*"\n$/);
    }),
  );
});

test('a broken package.json above the app is none of its business', () => {
  const files = { 'package.json': '{', 'app/package.json': { dependencies: DEPENDENCIES } };
  const check = ({ json }) =>
    expect(json('app/package.json').dependencies.recompose).toEqual(STAND_IN);
  return swapped(files, check, 'app');
});

test('enfold leaves devDependencies if recompose is needed without them', () => {
  const manifest = {
    dependencies: { a: '1', recompose: '*' },
    devDependencies: { enfold: ENFOLD, z: '1' },
  };
  return swapped({ ...LOCKS.yarn, 'package.json': manifest }, ({ json }) => {
    expect(Object.keys(json().dependencies)).toEqual(['a', 'enfold', 'recompose']);
    expect(json().devDependencies).toEqual({ z: '1' });
  });
});

test.each([
  ['a list', { 'package.json': { workspaces: ['./apps/*/', '{libs,tools}/**', '!libs/skip'] } }],
  ['an object', { 'package.json': { workspaces: { packages: ['apps/w*', 'libs/*/ui'] } } }],
  [
    'dashes',
    { 'pnpm-workspace.yaml': "packages:\n- apps/* # a\n- 'libs/a/*'\nother:\n- libs/*\n" },
  ],
  ['brackets', { 'pnpm-workspace.yaml': 'packages: [apps/*,\n  "libs/a/ui"]\n' }],
])('from inside a workspace, it finds those in %s', (_, declaration) => {
  const types = { devDependencies: { '@types/recompose': '*' } };
  const dependencies = { ...DEPENDENCIES, enfold: 'file:../../vendor/enfold.tgz' };
  const files = {
    ...LOCKS.pnpm,
    'package.json': { name: 'root' },
    'apps/web/package.json': { dependencies },
    'apps/web/src/index.js': '',
    'libs/a/ui/package.json': { name: 'ui', ...types },
    'libs/skip/package.json': types,
    ...declaration,
  };
  function check({ json }) {
    expect(json().dependencies).toEqual({ enfold: ENFOLD, react: '16.14.0' });
    expect(json().pnpm.overrides.recompose).toEqual(STAND_IN);
    expect(json('apps/web/package.json')).toEqual({ dependencies });
    expect(json('libs/a/ui/package.json')).toEqual({ name: 'ui' });
    expect(json('libs/skip/package.json')).toEqual(types);
  }
  return swapped(files, check, 'apps/web/src');
});

test("npm's shrinkwrap loses recompose at every depth, in both formats, and nothing else", () => {
  const entry = { version: '1.0.0' };
  const lock = (real) => ({
    lockfileVersion: 2,
    packages: {
      'node_modules/@a/recompose': entry,
      'node_modules/recompose-more': entry,
      ...(real && {
        'node_modules/a/node_modules/recompose': real,
        'node_modules/recompose': real,
      }),
      ...(real && { 'node_modules/recompose/node_modules/fbjs': entry }),
    },
    dependencies: { a: { ...entry, dependencies: { b: entry, recompose: real } }, recompose: real },
  });
  const format = (value) => `${JSON.stringify(value, null, '\t')}\n`.replaceAll('\n', '\r\n');
  return swapped({ 'npm-shrinkwrap.json': format(lock({ version: '0.30.0' })) }, ({ read }) => {
    expect(read('npm-shrinkwrap.json')).toBe(format(lock()));
  });
});

test('--undo keeps what has been changed since', async () => {
  const { root, swap, json } = app(LOCKS.npm);
  await swap('--no-install');
  const write = (file, value) => writeFileSync(path.join(root, file), JSON.stringify(value));
  const later = { 'node_modules/later': { version: '1.0.0' } };
  const standIn = { 'node_modules/recompose': { resolved: json().dependencies.recompose } };
  write('package.json', { ...json(), overrides: { ...json().overrides, later: '1' } });
  write('package-lock.json', { lockfileVersion: 3, packages: { ...later, ...standIn } });

  expect((await swap('--undo', '--no-install')).text).toContain('newest version in each range');
  expect(json()).toEqual({ dependencies: DEPENDENCIES, overrides: { later: '1' } });
  expect(json('package-lock.json').packages).toEqual(later);
});

describe('the stand-in', () => {
  const installed = {
    'node_modules/recompose/package.json': {
      name: 'recompose',
      version: '0.23.5',
      dependencies: { hoisted: '^1.0.0', nested: '^1.0.0', react: '*' },
    },
    'node_modules/recompose/createEagerFactory.js': '',
    'node_modules/recompose/node_modules/nested/package.json': { dependencies: { deep: '^2.0.0' } },
    'node_modules/hoisted/package.json': {},
    'node_modules/nested/package.json': {},
    'node_modules/deep/package.json': {},
    'node_modules/react/package.json': { version: '16.14.0' },
  };
  function manifestOf({ root, json }) {
    const args = [
      '-xzOf',
      json().dependencies.recompose.slice('file:'.length),
      'package/package.json',
    ];
    return JSON.parse(execFileSync('tar', args, { cwd: root }));
  }

  test('keeps the hoisted packages that recompose brought, until --prune', () =>
    swapped({ ...LOCKS.yarn, ...installed }, async (project, text) => {
      expect(manifestOf(project).dependencies).toEqual({ deep: '^2.0.0', hoisted: '^1.0.0' });
      expect(text).toContain('without declaring them: deep, hoisted.');
      expect(text).toContain('0.23.5 has modules that 0.30.0 and enfold lack: createEagerFactory.');

      await project.swap('--prune', '--no-install');
      expect(manifestOf(project).dependencies).toEqual({});
      expect(readdirSync(path.join(project.root, 'vendor'))).toHaveLength(3);
    }));

  test('has every path of the real recompose', () => {
    const real = path.join(__dirname, '../lanes/react16/node_modules/recompose');
    const paths = readdirSync(real, { recursive: true }).flatMap(
      (file) => /^(?!index)((?:utils\/)?\w+)\.js$/.exec(file)?.[1] ?? [],
    );
    expect(PATHS).toEqual(paths.sort());
  });
});

test("the peers that go to a workspace root are enfold's", () => {
  const { peerDependencies } = JSON.parse(readFileSync(path.join(__dirname, '../../package.json')));
  expect(PEERS).toEqual(Object.keys(peerDependencies));
});
