// Real package managers, each on the PATH under its usual name.
import { chmodSync } from 'node:fs';
import path from 'node:path';
import { createApp, run, writeFiles } from '../support/project.mjs';

const tools = createApp({
  install: [
    'yarn-classic@npm:yarn@1.22.22',
    '@yarnpkg/cli-dist@4.18.1',
    'pnpm@10.34.10',
    'npm@10.9.4',
    '--no-bin-links',
  ],
});
const registry = run(tools, 'npm', ['config', 'get', 'registry']).trim();

/** A PATH on which `program` runs `script`. */
function pathWith(program, script) {
  const folder = `bin/${script.replaceAll('/', '-')}`;
  const command = `exec "${process.execPath}" "${path.join(tools, 'node_modules', script)}" "$@"`;
  writeFiles(tools, { [`${folder}/${program}`]: `#!/bin/sh\n${command}\n` });
  chmodSync(path.join(tools, folder, program), 0o755);
  return path.join(tools, folder) + path.delimiter + process.env.PATH;
}

const npm = (env) => ({
  program: 'npm',
  frozen: ['ci'],
  env,
});

const yarn4 = (linker) => ({
  program: 'yarn',
  loose: ['--no-immutable'],
  frozen: ['install', '--immutable'],
  runsNode: true,
  env: {
    PATH: pathWith('yarn', '@yarnpkg/cli-dist/bin/yarn.js'),
    YARN_NODE_LINKER: linker,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_GLOBAL_FOLDER: path.join(tools, 'yarn-4'),
    YARN_ENABLE_TELEMETRY: 'false',
  },
});

const MANAGERS = {
  npm: npm(),
  'npm 10': npm({ PATH: pathWith('npm', 'npm/bin/npm-cli.js') }),
  'Yarn 1': {
    program: 'yarn',
    frozen: ['install', '--frozen-lockfile'],
    env: {
      PATH: pathWith('yarn', 'yarn-classic/bin/yarn.js'),
      YARN_REGISTRY: registry,
      // Its cache would serve an earlier tarball of the same name and version.
      YARN_CACHE_FOLDER: path.join(tools, 'yarn-1'),
    },
  },
  "Yarn 4, with Plug'n'Play": yarn4('pnp'),
  'Yarn 4, with node_modules': yarn4('node-modules'),
  pnpm: {
    program: 'pnpm',
    loose: ['--no-frozen-lockfile'],
    frozen: ['install', '--frozen-lockfile'],
    env: {
      PATH: pathWith('pnpm', 'pnpm/bin/pnpm.cjs'),
      npm_config_store_dir: path.join(tools, 'pnpm'),
    },
  },
};

/** What a user of the manager `name` would run in `folder`. */
export function managerIn(folder, name) {
  const { program, loose = [], frozen, runsNode, env } = MANAGERS[name];
  // With `CI` set, Yarn 4 and pnpm are at their strictest about the lockfile.
  const inShell = (command, args, more) =>
    run(folder, command, args, { CI: 'true', ...env, ...more });
  return {
    install: (...flags) => inShell(program, ['install', ...loose, ...flags]),
    installFrozen: (...flags) => inShell(program, [...frozen, ...flags]),
    node: (args, more) =>
      runsNode
        ? inShell(program, ['node', ...args], more)
        : run(folder, process.execPath, args, more),
    enfold: (...args) =>
      program === 'npm'
        ? inShell('npx', ['--no', 'enfold', ...args])
        : inShell(program, ['enfold', ...args]),
  };
}
