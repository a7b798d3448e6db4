// The oldest TypeScript that is held to everything, the project's own, and the newest.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { checkout, createApp, run, scratchFolder } from '../../support/project.mjs';
import { tarball, writeFiles } from '../../support/project.mjs';

// Not dev dependencies, as each compiler would claim the command `tsc`.
const extras = createApp({
  install: [
    'typescript-4@npm:typescript@4.9.5',
    'typescript-7@npm:typescript@7.1.2',
    '@types/react-router@5.1.20',
  ],
});

const root = (name) => path.join(checkout, 'node_modules', name);
const lane = (major, name) =>
  path.join(checkout, `__tests__/lanes/react${major}/node_modules`, name);
const extra = (name) => path.join(extras, 'node_modules', name);

export const COMPILERS = {
  4.9: extra('typescript-4/bin/tsc'),
  '6.0': root('typescript/bin/tsc'),
  7.1: extra('typescript-7/bin/tsc'),
};

const from = (locate, names) => names.map((name) => [name, locate(name)]);
const SHARED = from(root, ['csstype', 'redux', '@types/prop-types', '@types/scheduler']);
const OLD_LIBRARIES = [
  ...from(root, ['@types/react-redux', '@types/hoist-non-react-statics', '@material-ui/types']),
  ...from((name) => lane(17, name), ['@material-ui/core', '@material-ui/styles']),
  ...from(extra, ['@types/react-router', '@types/history']),
];
const PACKAGES = {
  16: [['@types/react', lane(16, '@types/react')], ...OLD_LIBRARIES],
  17: [['@types/react', lane(17, '@types/react')], ...OLD_LIBRARIES],
  19: from(root, ['@types/react', 'react-redux', '@emotion', '@mui']),
};

/** An app with the fixtures, the packed package, and that major version of @types/react. */
export function createTypedApp(major) {
  const app = scratchFolder();
  const installed = (name) => path.join(app, 'node_modules', name);
  mkdirSync(installed('enfold'), { recursive: true });
  run(installed('enfold'), 'tar', ['-xzf', tarball(), '--strip-components=1']);
  for (const [name, source] of [...SHARED, ...PACKAGES[major]]) {
    mkdirSync(path.dirname(installed(name)), { recursive: true });
    symlinkSync(source, installed(name));
  }
  cpSync(path.join(checkout, '__tests__/types/fixtures'), app, { recursive: true });
  return app;
}

/** What that version of tsc prints for `files`. Throws if it crashes or hangs. */
export function compile(app, version, files, options = {}) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    jsx: 'react',
    target: 'es2022',
    lib: ['es2022', 'dom'],
    module: 'nodenext',
    types: [],
    skipLibCheck: true,
    // Or a library would find the @types/react beside its real folder, not the app's.
    preserveSymlinks: true,
    ...options,
  };
  writeFiles(app, { 'tsconfig.json': { compilerOptions, files } });
  const command = [COMPILERS[version], '--pretty', 'false'];
  const { status, stdout, stderr, error } = spawnSync(process.execPath, command, {
    cwd: app,
    encoding: 'utf8',
    timeout: 180_000,
  });
  if (error || (status !== 0 && !stdout)) throw error ?? new Error(stderr);
  return stdout;
}
