// The swaps of docs/migration.md, made on an app that is installed and has a lockfile.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, createApp, run } from '../support/project.mjs';
import { createOldApp, ENFOLD, LIBRARIES, REACT_16, REACT_19 } from './oldApp.mjs';
import { SCREENS, setManifest, visit } from './oldApp.mjs';

const tools = createApp({
  install: [
    'yarn-classic@npm:yarn@1.22.22',
    '@yarnpkg/cli-dist@4.18.1',
    'pnpm@10.34.10',
    'npm@10.9.4',
    '--no-bin-links',
  ],
});
const tool = (script) => [process.execPath, path.join(tools, 'node_modules', script)];
const registry = run(tools, 'npm', ['config', 'get', 'registry']).trim();

const NPM_SWAP = { overrides: { recompose: '$recompose' } };

/** Runs the very script that the page tells npm's users to run. */
function unlockForNpm(app) {
  const page = readFileSync(path.join(checkout, 'docs/migration.md'), 'utf8');
  run(app, process.execPath, ['-e', /^node -e "(.+)"$/m.exec(page)[1]]);
  rmSync(path.join(app, 'node_modules'), { recursive: true });
}

const MANAGERS = {
  npm: { command: ['npm'], swap: NPM_SWAP, unlock: unlockForNpm },
  'npm 10': { command: tool('npm/bin/npm-cli.js'), swap: NPM_SWAP, unlock: unlockForNpm },
  'Yarn 1': {
    command: tool('yarn-classic/bin/yarn.js'),
    swap: { resolutions: { recompose: ENFOLD } },
    // Its cache would serve an earlier tarball of the same name and version.
    env: { YARN_REGISTRY: registry, YARN_CACHE_FOLDER: path.join(tools, 'yarn-1') },
  },
  "Yarn 4, with Plug'n'Play": {
    command: tool('@yarnpkg/cli-dist/bin/yarn.js'),
    swap: { resolutions: { recompose: ENFOLD } },
    env: {
      YARN_NPM_REGISTRY_SERVER: registry,
      YARN_GLOBAL_FOLDER: path.join(tools, 'yarn-4'),
      YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
      YARN_ENABLE_TELEMETRY: 'false',
    },
    runsNode: true,
  },
  pnpm: {
    command: tool('pnpm/bin/pnpm.cjs'),
    swap: { pnpm: { overrides: { recompose: ENFOLD } } },
    env: {
      npm_config_frozen_lockfile: 'false',
      npm_config_store_dir: path.join(tools, 'pnpm'),
      npm_config_update_notifier: 'false',
    },
  },
};

// Which package each of the app and its two dependencies gets for `recompose`.
const PRINT_COPIES = `JSON.stringify(['./', 'old-widgets/', 'material-ui/'].map((owner) => {
  const paths = [path.dirname(require.resolve(owner + 'package.json'))];
  const { name, version } = require(require.resolve('recompose/package.json', { paths }));
  return name === 'recompose' ? version : name;
}))`;

const dependencies = {
  ...REACT_16,
  ...LIBRARIES,
  'material-ui': '0.20.2',
  'old-widgets': 'file:vendor/old-widgets-1.0.0.tgz',
  recompose: '0.30.0',
};

for (const [name, { command, swap, unlock, env, runsNode }] of Object.entries(MANAGERS)) {
  test(`${name}: the app behaves the same after the swap alone, and then runs on React 19`, () => {
    const app = createOldApp({ dependencies });
    run(app, 'npm', ['pack', './old-widgets', '--pack-destination', 'vendor']);
    const manager = (args, more) =>
      run(app, command[0], [...command.slice(1), ...args], { ...env, ...more });
    const node = (args, more) =>
      runsNode ? manager(['node', ...args], more) : run(app, process.execPath, args, more);
    const copies = () => JSON.parse(node(['-p', PRINT_COPIES]));

    manager(['install']);
    assert.deepEqual(copies(), ['0.30.0', '0.27.1', '0.26.0']);
    const before = visit(app, './cjs/whole.js', node);
    assert.match(before.screens.at(-1), /Count: 2.*Clicks: 1.*lang="en">Less.*<svg/);

    setManifest(app, { dependencies: { ...dependencies, recompose: ENFOLD }, ...swap });
    unlock?.(app);
    manager(['install']);
    assert.deepEqual(copies(), ['enfold', 'enfold', 'enfold']);
    assert.deepEqual(visit(app, './cjs/whole.js', node), { screens: before.screens, logs: [] });

    setManifest(app, { dependencies: { ...REACT_19, ...LIBRARIES, recompose: ENFOLD }, ...swap });
    manager(['install']);
    assert.deepEqual(visit(app, './cjs/streams.js', node), { screens: SCREENS.streams, logs: [] });
  });
}
