import type { Project } from '../../migrate/index.js';
import { textOrNothing } from './files.js';

/** What one file cannot tell of the others. */
export function survey(paths: string[]): Project {
  const facts: Project = {};
  for (const path of paths) {
    const text = textOrNothing(path);
    facts.readsWrappedComponent ||= /\.WrappedComponent\b/.test(text);
    facts.callsToHook ||= /\btoHook\(/.test(text);
    facts.hasJsxInJs ||=
      path.endsWith('.js') &&
      /(return|=>) \(?\s*<[A-Za-z][\w.]*(\s+[\w{]|\s*\/>|>\s*[^\s(])/.test(text);
  }
  return facts;
}
