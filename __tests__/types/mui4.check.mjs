// Apart from the other type tests, because version 4 needs @types/react 17 and `skipLibCheck`.
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, run, scratchFolder, tarball, writeFiles } from '../support/project.mjs';

test("enfold/mui's types take createTheme and ThemeProvider of @material-ui/core 4", () => {
  const app = scratchFolder();
  const enfold = path.join(app, 'node_modules/enfold');
  mkdirSync(enfold, { recursive: true });
  run(enfold, 'tar', ['-xzf', tarball(), '--strip-components=1']);
  for (const scope of ['@material-ui', '@types']) {
    const inLane = path.join(checkout, '__tests__/lanes/react17/node_modules', scope);
    symlinkSync(inLane, path.join(app, 'node_modules', scope));
  }
  cpSync(path.join(checkout, '__tests__/bridges/fixtures'), app, { recursive: true });
  const compilerOptions = { strict: true, jsx: 'react', module: 'nodenext', skipLibCheck: true };
  writeFiles(app, { 'tsconfig.json': { compilerOptions, files: ['mui4.tsx'] } });
  run(app, process.execPath, [path.join(checkout, 'node_modules/typescript/bin/tsc'), '--noEmit']);
});
