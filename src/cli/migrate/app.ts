// What the package.json files above a folder say of the app.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Project } from '../../migrate/index.js';

type Versions = Record<string, string>;

export interface App {
  folder: string;
  name?: string;
  /** By package, the range asked for. */
  dependencies: Versions;
}

function readManifest(folder: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').replace(/^\uFEFF/, ''));
  } catch {
    return undefined;
  }
}

/** Returns a function that finds the app of a folder, and remembers it. */
export function appFinder(): (folder: string) => App {
  const apps = new Map<string, App>();
  return function appOf(folder: string): App {
    let app = apps.get(folder);
    if (app) return app;
    const isTop = dirname(folder) === folder || existsSync(join(folder, '.git'));
    app = isTop ? { folder, dependencies: {} } : appOf(dirname(folder));
    const manifest = readManifest(folder);
    if (manifest) {
      const own = ['peerDependencies', 'devDependencies', 'dependencies'].map(
        (key) => manifest[key],
      );
      const name = typeof manifest.name === 'string' ? manifest.name : undefined;
      app = { folder, name, dependencies: Object.assign({}, app.dependencies, ...own) };
    }
    apps.set(folder, app);
    return app;
  };
}

/** The installed version, or else the lowest that the app asks for, as `[major, minor]`. */
function versionOf({ folder, dependencies }: App, name: string): [number, number] | undefined {
  if (!dependencies[name]) return undefined;
  const version = readManifest(join(folder, 'node_modules', name))?.version ?? dependencies[name];
  const [, major, minor = '0'] = /^\W*(\d+)(?:\.(\d+))?/.exec(String(version)) ?? [];
  return major ? [Number(major), Number(minor)] : undefined;
}

export function isOlder(app: App, name: string, major: number, minor = 0): boolean {
  const version = versionOf(app, name);
  return !!version && (version[0] - major || version[1] - minor) < 0;
}

/** The first versions that take an object as a component, or leave a `memo`'s fields unhoisted. */
const KNOWS_MEMO: [string, number, number?][] = [
  ['react-redux', 5, 1],
  ['react-router', 5],
  ['react-router-dom', 5],
  ['react-navigation', 3, 3],
  ['react-apollo', 3],
  ['react-intl', 3],
  ['hoist-non-react-statics', 3, 3],
];

const BRINGS_HOOKS_LINT =
  /^(eslint-plugin-react-hooks|react-scripts|eslint-config-(next|react-app))$/;

export function projectOf(app: App): Project {
  const names = Object.keys(app.dependencies);
  return {
    react: versionOf(app, 'react')?.[0],
    hasRedux: names.includes('redux'),
    rejectsMemo: KNOWS_MEMO.some(([name, major, minor]) => isOlder(app, name, major, minor)),
    hasRecomposeTypes: names.includes('@types/recompose'),
    lacksImportType: isOlder(app, 'typescript', 3, 8),
    lacksHooksLint: names.includes('eslint') && !names.some((name) => BRINGS_HOOKS_LINT.test(name)),
  };
}
