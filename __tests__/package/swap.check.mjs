// enfold installed by hand under the name `recompose`, as docs/swap.md tells, in an app that is
// installed and has a lockfile.
import assert from 'node:assert/strict';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { checkout, run } from '../support/project.mjs';
import { managerIn } from './managers.mjs';
import { createOldApp, ENFOLD, LIBRARIES, REACT_16, REACT_19 } from './oldApp.mjs';
import { SCREENS, setManifest, visit } from './oldApp.mjs';

const NPM_SWAP = { overrides: { recompose: '$recompose' } };

/** Runs the very script that the page tells npm's users to run. */
function unlockForNpm(app) {
  const page = readFileSync(path.join(checkout, 'docs/swap.md'), 'utf8');
  run(app, process.execPath, ['-e', /^node -e "(.+)"$/m.exec(page)[1]]);
  rmSync(path.join(app, 'node_modules'), { recursive: true });
}

const BY_HAND = {
  npm: { swap: NPM_SWAP, unlock: unlockForNpm },
  'npm 10': { swap: NPM_SWAP, unlock: unlockForNpm },
  'Yarn 1': { swap: { resolutions: { recompose: ENFOLD } } },
  "Yarn 4, with Plug'n'Play": { swap: { resolutions: { recompose: ENFOLD } } },
  pnpm: { swap: { pnpm: { overrides: { recompose: ENFOLD } } } },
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

for (const [name, { swap, unlock }] of Object.entries(BY_HAND)) {
  test(`${name}: the app behaves the same after the swap alone, and then runs on React 19`, () => {
    const app = createOldApp({ dependencies });
    run(app, 'npm', ['pack', './old-widgets', '--pack-destination', 'vendor']);
    const { install, node } = managerIn(app, name);
    const copies = () => JSON.parse(node(['-p', PRINT_COPIES]));

    install();
    assert.deepEqual(copies(), ['0.30.0', '0.27.1', '0.26.0']);
    const before = visit(app, './cjs/whole.js', node);
    assert.match(before.screens.at(-1), /Count: 2.*Clicks: 1.*lang="en">Less.*<svg/);

    setManifest(app, { dependencies: { ...dependencies, recompose: ENFOLD }, ...swap });
    unlock?.(app);
    install();
    assert.deepEqual(copies(), ['enfold', 'enfold', 'enfold']);
    assert.deepEqual(visit(app, './cjs/whole.js', node), { screens: before.screens, logs: [] });

    setManifest(app, { dependencies: { ...REACT_19, ...LIBRARIES, recompose: ENFOLD }, ...swap });
    install();
    assert.deepEqual(visit(app, './cjs/streams.js', node), { screens: SCREENS.streams, logs: [] });
  });
}
