import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { logger } from 'storybook/internal/node-logger';
import type { Plugin } from 'vite';
import { siteOf } from './site.ts';

/** Makes `folder` hold just these files. One that is right already is left, so that nothing reloads. */
function mirror(folder: string, files: Map<string, string | Buffer>): void {
  const wanted = new Set([...files.keys()].map((name) => path.join(folder, name)));
  mkdirSync(folder, { recursive: true });
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(folder, name);
    if (path.extname(file) && !wanted.has(file)) rmSync(file, { recursive: true, force: true });
  }
  for (const [name, content] of files) {
    const file = path.join(folder, name);
    if (existsSync(file) && readFileSync(file).equals(Buffer.from(content))) continue;
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Writes the manual of the checkout at `root` to `folder`, for Storybook to list and serve. */
export function publishManual(root: string, folder: string): void {
  const { files, mistakes } = siteOf(root);
  mirror(folder, files);
  for (const mistake of mistakes) logger.warn(mistake);
}

/** Publishes it again whenever the README or something in docs/ changes. */
export const watchManual = (root: string, folder: string): Plugin => ({
  name: 'enfold:manual',
  configureServer({ watcher }) {
    const sources = ['docs', 'README.md'].map((name) => path.join(root, name));
    let timer: NodeJS.Timeout;
    function publish() {
      try {
        publishManual(root, folder);
      } catch (error) {
        // A file that is half written must not stop the server.
        logger.warn(`The manual was not updated: ${error}`);
      }
    }
    watcher.add(sources).on('all', (_, file) => {
      if (!sources.some((source) => file.startsWith(source))) return;
      clearTimeout(timer);
      timer = setTimeout(publish, 100);
    });
  },
});
