import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { run } from '../../src/cli/run.ts';

export const recipesFolder = path.join(__dirname, '../../recipes');
export const NAMES = readdirSync(recipesFolder).map((file) => path.basename(file, '.tsx'));
export const sourceOf = (name) => readFileSync(path.join(recipesFolder, `${name}.tsx`), 'utf8');

const folders = [];
afterEach(() => folders.splice(0).forEach((folder) => rmSync(folder, { recursive: true })));

/** A scratch project that starts with `files`. */
export function project(files = {}) {
  const root = mkdtempSync(path.join(tmpdir(), 'enfold-cli-'));
  folders.push(root);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), content);
  }
  const contentOf = (name) => {
    try {
      return readFileSync(path.join(root, name), 'utf8');
    } catch {
      return 'a folder';
    }
  };
  return {
    root,
    enfold: (...args) => run(args, root, recipesFolder),
    /** Every file and folder, by its path. */
    contents: () =>
      Object.fromEntries(
        readdirSync(root, { recursive: true }).map((name) => [
          name.replaceAll(path.sep, '/'),
          contentOf(name),
        ]),
      ),
  };
}
