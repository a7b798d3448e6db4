import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export interface Recipe {
  name: string;
  file: string;
  source: string;
  /** The first sentence of the file's opening comment. */
  description: string;
  /** What must be installed besides enfold and React. */
  packages: string[];
}

const OPENING_COMMENT = /^\s*\/\*\*([^]*?)\*\//;
const IMPORT = /^import\s(?:[^;']*?from\s)?'((?:@[^/']+\/)?[^/']+)/gm;
/** For a package that no import shows: types, or another package's peer. */
const REQUIRES = /@requires (\S+)/g;

const captures = (text: string, pattern: RegExp): string[] =>
  Array.from(text.matchAll(pattern), (match) => match[1] as string);

/** All that is known of a recipe comes from its file, so that nothing is listed twice. */
export function parseRecipe(file: string, source: string): Recipe {
  const comment = OPENING_COMMENT.exec(source)?.[1] ?? '';
  const prose = comment
    .replace(/^\s*\*/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  const description = /^.+?\.(?= |$)/.exec(prose)?.[0];
  if (!description) throw new Error(`${file} must open with a /** sentence that describes it. */`);

  const packages = new Set([...captures(source, IMPORT), ...captures(comment, REQUIRES)]);
  packages.delete('enfold');
  packages.delete('react');
  const name = file.replace(/\.tsx$/, '');
  return { name, file, source, description, packages: [...packages].sort() };
}

export function readRecipes(folder: string): Recipe[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.tsx'))
    .sort()
    .map((file) => parseRecipe(file, readFileSync(join(folder, file), 'utf8')));
}
