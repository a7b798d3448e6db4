import { chmodSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { command } from '../../src/cli/swap/command.ts';
import { project } from './support.js';

export const STAND_IN = expect.stringMatching(/^file:vendor\/recompose-enfold-\w{8}\.tgz$/);
export const ENFOLD = 'file:vendor/enfold.tgz';
export const DEPENDENCIES = { enfold: ENFOLD, react: '16.14.0', recompose: '^0.30.0' };

export const LOCKS = {
  npm: { 'package-lock.json': { lockfileVersion: 3, packages: {} } },
  yarn: { 'yarn.lock': '# yarn lockfile v1\n' },
  berry: { 'yarn.lock': '__metadata:\n  version: 8\n' },
  pnpm: { 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" },
};

const { PATH } = process.env;
afterEach(() => {
  process.env.PATH = PATH;
});

const textOf = (content) =>
  typeof content === 'string' || Buffer.isBuffer(content)
    ? content
    : `${JSON.stringify(content, null, 2)}\n`;

/** A scratch app. Files that are not text are written as JSON. */
export function app(files) {
  const all = { 'package.json': { dependencies: DEPENDENCIES }, 'vendor/enfold.tgz': '', ...files };
  const { root, contents } = project(
    Object.fromEntries(Object.entries(all).map(([name, content]) => [name, textOf(content)])),
  );
  const read = (file) => readFileSync(path.join(root, file), 'utf8');

  async function swapIn(folder, ...args) {
    const lines = [];
    const spies = ['log', 'error'].map((method) =>
      jest.spyOn(console, method).mockImplementation((line) => lines.push(line)),
    );
    const code = await command(args, path.join(root, folder));
    spies.forEach((spy) => spy.mockRestore());
    return { code, text: lines.join('\n') };
  }

  return {
    root,
    contents,
    read,
    json: (file = 'package.json') => JSON.parse(read(file).replace(/^\uFEFF/, '')),
    swapIn,
    swap: (...args) => swapIn('.', ...args),
  };
}

/** Leaves one program on the PATH, to fail in ways that a real one does not on demand. */
export function fakeProgram(name, version, install) {
  const script = `#!${process.execPath}
    const fs = require('fs');
    const args = process.argv.slice(2);
    const isSwapped = fs.readFileSync('package.json', 'utf8').includes('recompose-enfold');
    if (args[0] === '--version') console.log('${version}');
    else {
      fs.appendFileSync(__dirname + '/calls', args.join(' ') + '\\n');
      ${install}
    }`;
  const { root, contents } = project({ [name]: script });
  chmodSync(path.join(root, name), 0o755);
  process.env.PATH = root;
  return { calls: () => contents().calls?.trim().split('\n') ?? [] };
}
