// Compiles fixtures/ as a user would: against the packed package, with its declarations checked too.
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, run, scratchFolder, tarball, writeFiles } from '../support/project.mjs';

const fixtures = path.join(checkout, '__tests__/types/fixtures');
const tsc = path.join(checkout, 'node_modules/typescript/bin/tsc');

const LANES = [
  { major: 17, types: '__tests__/lanes/react17/node_modules/@types/react', libraries: [] },
  { major: 19, types: 'node_modules/@types/react', libraries: ['@emotion', '@mui'] },
];

for (const { major, types, libraries } of LANES) {
  test(`the type tests compile with @types/react ${major}`, () => {
    const app = scratchFolder();
    const installed = (name) => path.join(app, 'node_modules', name);
    mkdirSync(installed('enfold'), { recursive: true });
    mkdirSync(installed('@types'));
    run(installed('enfold'), 'tar', ['-xzf', tarball(), '--strip-components=1']);
    symlinkSync(path.join(checkout, types), installed('@types/react'));
    for (const name of libraries) {
      symlinkSync(path.join(checkout, 'node_modules', name), installed(name));
    }
    cpSync(fixtures, app, { recursive: true });

    const files = readdirSync(fixtures).filter(
      (file) => /\.tsx?$/.test(file) && (major === 19 || !file.endsWith('.19.tsx')),
    );
    const compilerOptions = {
      strict: true,
      noEmit: true,
      jsx: 'react',
      target: 'es2022',
      module: 'nodenext',
      types: [],
      skipLibCheck: libraries.length > 0,
    };
    writeFiles(app, { 'tsconfig.json': { compilerOptions, files } });
    run(app, process.execPath, [tsc]);
  });
}
