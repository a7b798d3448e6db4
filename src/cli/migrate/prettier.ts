import { createRequire } from 'node:module';
import { join } from 'node:path';
import { diffLines } from 'diff';
import { keepUntouched } from '../../migrate/index.js';
import type { App } from './app.js';

/** What Prettier 1, 2 and 3 have in common, once each result is awaited. */
interface Prettier {
  resolveConfig(file: string, options: object): Promise<object | null>;
  getFileInfo?(file: string, options: object): Promise<{ ignored: boolean }>;
  format(text: string, options: object): string | Promise<string>;
}

function load({ folder }: App): Prettier | undefined {
  try {
    return createRequire(join(folder, 'package.json'))('prettier');
  } catch {
    return undefined;
  }
}

/** Takes from `formatted` only the runs of lines in which `after` differs from `before`. */
function newLinesOnly(before: string, after: string, formatted: string): string {
  const isNew = diffLines(before, after).flatMap(({ added, removed, count }) =>
    Array<boolean>(removed ? 0 : count).fill(added),
  );
  let line = 0;
  let isTaken = false;
  const parts = diffLines(after, formatted).map(({ added, removed, count, value }) => {
    if (added) return isTaken ? value : '';
    // Lines that Prettier only inserts belong to the one before them.
    isTaken = isNew.slice(removed ? line : line + count - 1, line + count).includes(true);
    line += count;
    return removed && isTaken ? '' : value;
  });
  return parts.join('');
}

/** Formats the code that changed, if the app has Prettier and uses it on this file. */
export async function prettify(
  app: App,
  file: string,
  before: string,
  after: string,
): Promise<string> {
  const prettier = load(app);
  const ignorePath = join(app.folder, '.prettierignore');
  if (!prettier || (await prettier.getFileInfo?.(file, { ignorePath }))?.ignored) return after;
  const config = await prettier.resolveConfig(file, { editorconfig: true });
  const format = async (text: string): Promise<string> => {
    const formatted = await prettier.format(text, { ...config, filepath: file });
    return formatted.replace(/\r?\n/g, text.includes('\r\n') ? '\r\n' : '\n');
  };
  // If no options are set for this file they may be in ESLint's, and Prettier's own would be
  // wrong. Those of an .editorconfig do not count, as it says nothing of quotes or commas.
  const own = await prettier.resolveConfig(file, { editorconfig: false });
  if (!own && !app.dependencies.prettier) return after;
  if (Object.keys(own ?? {}).length === 0 && (await format(before)) !== before) return after;
  const formatted = await format(after);
  const byStatement = keepUntouched(before, after, formatted, file);
  const byLine = newLinesOnly(before, after, byStatement);
  if (byLine === byStatement) return byLine;
  // The two brackets of a pair may lie in different runs.
  const isSameCode = (await format(byLine).catch(() => undefined)) === formatted;
  return isSameCode ? byLine : byStatement;
}
