// Compiles one body of code against @types/recompose, against our package under that name, and
// against `enfold/recompose`.
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, createApp, run, tarball, writeFiles } from '../support/project.mjs';

const fixture = path.join(checkout, '__tests__/types/fixtures/recompose');
const LOOSE = 'loose.tsx';
const strictFiles = readdirSync(fixture).filter((file) => file !== LOOSE);

const SETUPS = {
  'TypeScript 4.1, the oldest that reads our declarations': {
    install: [
      'typescript@4.1.6',
      '@types/react@16.14.21',
      '@types/prop-types@15.7.4',
      '@types/scheduler@0.16.2',
      'csstype@3.0.10',
    ],
    options: { moduleResolution: 'node' },
  },
  'TypeScript 5.9 and @types/react 18': {
    install: ['typescript@5.9.3', '@types/react@18.3.12', '@types/prop-types@15.7.15'],
    options: { moduleResolution: 'bundler' },
  },
  'TypeScript 6 and @types/react 19': {
    install: ['typescript@6.0.3', '@types/react@19.2.2', '@types/prop-types@15.7.15'],
    options: { module: 'nodenext' },
  },
};

for (const [title, { install, options }] of Object.entries(SETUPS)) {
  test(`code written for @types/recompose compiles before and after the swap: ${title}`, () => {
    const app = createApp({ fixture, install: [...install, '@types/recompose@0.30.15'] });
    function compile(types, files, more) {
      const strict = {
        strict: true,
        declaration: true,
        outDir: 'out',
        jsx: 'react',
        target: 'es2018',
      };
      const compilerOptions = { ...strict, module: 'esnext', ...options, types, ...more };
      writeFiles(app, { 'tsconfig.json': { compilerOptions, files } });
      run(app, process.execPath, ['node_modules/typescript/bin/tsc']);
    }
    function compileAll(types) {
      compile(types, strictFiles);
      compile(types, [LOOSE], { strictFunctionTypes: false, skipLibCheck: true });
    }
    compileAll(['recompose']);

    run(app, 'npm', ['uninstall', '@types/recompose']);
    run(app, 'npm', ['install', `recompose@file:${tarball()}`, tarball()]);
    compile([], strictFiles);

    for (const file of readdirSync(fixture)) {
      const code = readFileSync(path.join(app, file), 'utf8');
      writeFiles(app, { [file]: code.replaceAll("from 'recompose", "from 'enfold/recompose") });
    }
    compileAll([]);
  });
}
