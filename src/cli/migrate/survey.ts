import type { Project } from '../../migrate/index.js';
import { readText } from './files.js';

const TAG_WITH_REF = /<([A-Z]\w*)\b(?:=>|[^<>]){0,2000}?\sref=/g;

function textOf(path: string): string {
  try {
    return readText(path);
  } catch {
    return '';
  }
}

/** What one file cannot tell of the others. */
export function survey(paths: string[]): Project {
  const facts: Project = {};
  const givenRefs = new Set<string>();
  for (const path of paths) {
    const text = textOf(path);
    facts.readsWrappedComponent ||= /\.WrappedComponent\b/.test(text);
    for (const [, name = ''] of text.matchAll(TAG_WITH_REF)) givenRefs.add(name);
    facts.callsToHook ||= /\btoHook\(/.test(text);
    facts.hasJsxInJs ||=
      path.endsWith('.js') &&
      /(return|=>) \(?\s*<[A-Za-z][\w.]*(\s+[\w{]|\s*\/>|>\s*[^\s(])/.test(text);
  }
  return { ...facts, givenRefs: [...givenRefs] };
}
