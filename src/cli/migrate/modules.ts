// Which files an import may mean. The app's bundler may have aliases, so this errs towards more.
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { App } from './app.js';

/** `Menu` for `Menu.js`, `Menu.ios.js` and `Menu/index.js`. */
const withoutEnding = (path: string): string =>
  path
    .split(sep)
    .join('/')
    .replace(/(\.(ios|android|native|web))?(\.[cm]?[jt]sx?)?$/, '')
    .replace(/\/(index)?$/, '');

export type ModuleFinder = (specifier: string, importer: string) => string[];

export function moduleFinder(paths: string[], appOf: (folder: string) => App): ModuleFinder {
  const byName = new Map<string, string[]>();
  const workspaces = new Map<string, string>();
  for (const path of paths) {
    const name = basename(withoutEnding(path));
    const namesakes = byName.get(name) ?? [];
    namesakes.push(path);
    byName.set(name, namesakes);
    const app = appOf(dirname(path));
    if (app.name) workspaces.set(app.name, app.folder);
  }

  function endingIn(given: string): string[] {
    const end = withoutEnding(given);
    return (byName.get(basename(end)) ?? []).filter((path) => withoutEnding(path).endsWith(end));
  }

  return (specifier, importer) => {
    if (specifier.startsWith('.')) return endingIn(resolve(dirname(importer), specifier));
    const [, name = '', inside = ''] = /^((?:@[\w.-]+\/)?[^/]*)(.*)/.exec(specifier) ?? [];
    const folder = workspaces.get(name);
    if (folder) return ['', 'src'].flatMap((each) => endingIn(join(folder, each, inside)));
    if (appOf(dirname(importer)).dependencies[name]) return [];
    // `components/Menu` from a root folder, or `~ui/Menu` where `~ui` is an alias.
    const whole = endingIn(`/${specifier.replace(/^[@~#$]?\/?/, '')}`);
    const rest = specifier.replace(/^[^/]*/, '');
    return whole.length > 0 || !rest ? whole : endingIn(rest);
  };
}
