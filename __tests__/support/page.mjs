// For checks in Chromium: bundle a fixture, serve it on loopback, and open it.
import { once } from 'node:events';
import { writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { entryPoints } from '../../scripts/entry-points.js';
import { checkout, scratchFolder } from './project.mjs';

const enfoldFromSource = {
  name: 'enfold',
  setup(bundler) {
    bundler.onResolve({ filter: /^enfold(\/|$)/ }, ({ path: request }) => ({
      path: path.join(
        checkout,
        'src',
        `${entryPoints()[request.slice('enfold/'.length) || 'index']}.ts`,
      ),
    }));
  },
};

/**
 * Bundles the file at the URL `entry`, with `enfold` taken from src/, and returns the code.
 * React is its development build, which reports more, unless `production` is set; that minifies.
 */
export async function bundle(entry, { production = false, ...options } = {}) {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(entry)],
    bundle: true,
    write: false,
    jsx: 'automatic',
    minify: production,
    define: { 'process.env.NODE_ENV': production ? '"production"' : '"development"' },
    plugins: [enfoldFromSource],
    ...options,
  });
  return outputFiles[0].text;
}

/** Bundles `entry` for Node and returns its exports: the server's side of a fixture. */
export async function importBundle(entry, options) {
  const file = path.join(scratchFolder(), 'server.cjs');
  await writeFile(file, await bundle(entry, { platform: 'node', ...options }));
  return (await import(pathToFileURL(file))).default;
}

const EMPTY_PAGE =
  '<!doctype html><meta charset="utf-8"><div id="root"></div><script src="/app.js"></script>';

/**
 * Serves `script` at /app.js, `routes` (path → node:http handler) at their paths, and `html` with
 * `headers` everywhere else. The default `html` has a #root and loads the script.
 */
export async function serve({ script = '', html = EMPTY_PAGE, headers = {}, routes = {} }) {
  const server = createServer((request, response) => {
    const [pathname] = request.url.split('?');
    const send = (type, body, more) =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8`, ...more }).end(body);
    if (Object.hasOwn(routes, pathname)) routes[pathname](request, response);
    else if (pathname === '/app.js') send('text/javascript', script);
    else if (pathname === '/favicon.ico') response.writeHead(204).end();
    else send('text/html', html, headers);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/**
 * Opens `url` in a new tab of a browser context; `options` are those of `page.goto`.
 * `errors` collects the tab's exceptions and its console errors and warnings.
 */
export async function openPage(context, url, options) {
  const page = await context.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) errors.push(message.text());
  });
  await page.goto(url, options);
  return { page, errors };
}
