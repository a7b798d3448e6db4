import { dirname } from 'node:path';
import type { Project } from '../../migrate/index.js';
import { projectOf } from './app.js';
import type { App } from './app.js';
import { textOrNothing } from './files.js';
import { moduleFinder } from './modules.js';
import { findOutsideUses, importHasDefaults } from './outsideUses.js';

/** What one file cannot tell of the others. */
function survey(paths: string[]): Project {
  const facts: Project = {};
  for (const path of paths) {
    const text = textOrNothing(path);
    facts.readsWrappedComponent ||= /\.WrappedComponent\b/.test(text);
    facts.hasFunctionDefaults ||= [...text.matchAll(/\b(\w+)\.defaultProps\s*=[^=]/g)].some(
      ([, name]) => !new RegExp(`\\bclass ${name}\\b`).test(text),
    );
    facts.callsToHook ||= /\btoHook\(/.test(text);
    facts.hasJsxInJs ||=
      path.endsWith('.js') &&
      /(return|=>) \(?\s*<[A-Za-z][\w.]*(\s+[\w{]|\s*\/>|>\s*[^\s(])/.test(text);
  }
  return facts;
}

/** Looks over `paths`, and returns a function that says what is known around one of them. */
export function projectFinder(
  paths: string[],
  appOf: (folder: string) => App,
  nameOf: (path: string) => string,
): (path: string) => Project {
  const facts = survey(paths);
  const findModule = moduleFinder(paths, appOf);
  const outsideUses = findOutsideUses(paths, findModule, nameOf);
  const byApp = new Map<App, Project>();
  return (path) => {
    const app = appOf(dirname(path));
    const project = byApp.get(app) ?? { ...projectOf(app), ...facts };
    byApp.set(app, project);
    return {
      ...project,
      outsideUses: outsideUses.get(path),
      importHasDefaults: (module, name) =>
        !!facts.hasFunctionDefaults && importHasDefaults(findModule, path, { module, name }),
    };
  };
}
