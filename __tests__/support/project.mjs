// For checks that use enfold as an installed package, in a folder outside the checkout.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

// What `npm run` and `node --test` tell their children must not reach a user's fresh shell.
const inherited = /^(npm_(package|lifecycle|command|config_local_prefix)|NODE_TEST_CONTEXT)/;
const cleanEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name))),
  // Each spares an install some requests to the registry.
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
};

/** Runs a command and returns its output. A failure throws, with the output in the message. */
export function run(cwd, command, args = [], env = {}) {
  try {
    const options = { cwd, env: { ...cleanEnv, ...env }, stdio: 'pipe', maxBuffer: 1e8 };
    return execFileSync(command, args, options).toString();
  } catch (error) {
    error.message += `\n${error.stdout ?? ''}`;
    throw error;
  }
}

const folders = [];
process.on('exit', () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** An empty folder that is removed when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(path.join(tmpdir(), 'enfold-'));
  folders.push(folder);
  return folder;
}

/** A copy of the working tree without what git ignores. */
export function copyOfCheckout() {
  const copy = scratchFolder();
  const files = run(checkout, 'git', ['ls-files', '-z', '-co', '--exclude-standard']).split('\0');
  for (const file of files.filter((name) => name && existsSync(path.join(checkout, name)))) {
    cpSync(path.join(checkout, file), path.join(copy, file));
  }
  return copy;
}

let packed = process.env.ENFOLD_TARBALL;

/** The path of what `npm pack` makes. Packs a copy, so the checkout's own dist/ stays as it is. */
export function tarball() {
  if (!packed) {
    const copy = copyOfCheckout();
    symlinkSync(path.join(checkout, 'node_modules'), path.join(copy, 'node_modules'), 'junction');
    run(copy, 'npm', ['pack']);
    packed = path.join(
      copy,
      readdirSync(copy).find((file) => file.endsWith('.tgz')),
    );
  }
  return packed;
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  }
}

/** A new app: a copy of the folder `fixture`, if given, after a plain `npm install` of `install`. */
export function createApp({ fixture, install = [] }) {
  const app = scratchFolder();
  writeFiles(app, { 'package.json': { name: 'app', private: true } });
  if (fixture) cpSync(fixture, app, { recursive: true });
  run(app, 'npm', ['install', ...install]);
  return app;
}
