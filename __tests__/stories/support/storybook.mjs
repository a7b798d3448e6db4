// Starts Storybook on loopback, built or as its dev server.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { preview } from 'vite';
import { checkout, run, scratchFolder } from '../../support/project.mjs';

async function handleOf(url, close) {
  const { entries } = await (await fetch(`${url}/index.json`)).json();
  return { url, entries: Object.values(entries), close };
}

/**
 * Builds the static site, and serves it from a subfolder, as a project's pages would be.
 * `ENFOLD_STORYBOOK` names a build to use instead.
 */
export async function buildStorybook() {
  const outDir = process.env.ENFOLD_STORYBOOK ?? scratchFolder();
  if (!process.env.ENFOLD_STORYBOOK) {
    run(checkout, 'npm', ['run', 'build-storybook', '--', '-o', outDir]);
  }
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/site/',
    build: { outDir },
    preview: { host: '127.0.0.1', port: 0 },
  });
  const url = `http://127.0.0.1:${server.httpServer.address().port}/site`;
  return handleOf(url, () => server.close());
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs `npm run storybook` in `cwd` until `close` is called, or the check ends. */
export async function startStorybook(cwd) {
  const port = await freePort();
  const flags = [
    '--ci',
    '--no-version-updates',
    '--exact-port',
    '--host',
    '127.0.0.1',
    '--port',
    `${port}`,
  ];
  // In a group of its own, so that the server under npm and its shell can be stopped too.
  const child = spawn('npm', ['run', 'storybook', '--', ...flags], {
    cwd,
    detached: true,
  });
  const running = () => child.exitCode === null && child.signalCode === null;
  const close = () => running() && process.kill(-child.pid, 'SIGKILL');
  process.on('exit', close);

  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  const url = `http://127.0.0.1:${port}`;
  for (const deadline = Date.now() + 180_000; running() && Date.now() < deadline;) {
    const handle = await handleOf(url, close).catch(() => pause(250));
    if (handle) return handle;
  }
  close();
  throw new Error(`storybook dev did not start:\n${output}`);
}
