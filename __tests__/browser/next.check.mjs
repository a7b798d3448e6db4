import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { after, test } from 'node:test';
import { CLICKED, HYDRATED, readButtons, SERVED } from '../server/stages.js';
import { launchChromium } from '../support/chromium.mjs';
import { openPage } from '../support/page.mjs';
import { checkout, createApp, run, tarball } from '../support/project.mjs';

const app = createApp({
  fixture: path.join(checkout, '__tests__/browser/fixtures/next'),
  install: [tarball(), 'next@16.5.2', 'react@19.3.1', 'react-dom@19.3.1'],
});
cpSync(path.join(checkout, '__tests__/server/EveryForm.jsx'), path.join(app, 'app/EveryForm.jsx'));

const next = path.join(app, 'node_modules/next/dist/bin/next');
const env = { NEXT_TELEMETRY_DISABLED: '1' };
run(app, process.execPath, [next, 'build'], env);

const server = spawn(process.execPath, [next, 'start', '--hostname', '127.0.0.1', '--port', '0'], {
  cwd: app,
  env: { ...process.env, ...env },
});
after(() => server.kill() && once(server, 'exit'));
let serverErrors = '';
server.stderr.on('data', (chunk) => (serverErrors += chunk));
const url = await new Promise((resolve, reject) => {
  let output = '';
  server.stdout.on('data', (chunk) => {
    const ready = /(http:\/\/127\.0\.0\.1:\d+).*Ready/s.exec((output += chunk));
    if (ready) resolve(ready[1]);
  });
  server.on('exit', () => reject(new Error(`next start ended:\n${output}${serverErrors}`)));
});

const browser = await launchChromium();
after(() => browser.close());

test('a Next.js app streams, paints dark, hydrates and runs every form', async () => {
  const origins = [{ origin: url, localStorage: [{ name: 'mode', value: 'dark' }] }];
  const context = await browser.newContext({ storageState: { cookies: [], origins } });
  let hydrate;
  const allowed = new Promise((resolve) => (hydrate = resolve));
  await context.route('**/_next/**/*.js*', (route) => allowed.then(() => route.continue()));
  const { page, errors } = await openPage(context, url, { waitUntil: 'commit' });
  const buttons = () => page.locator('main').evaluate(readButtons);
  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const expectButtons = async (expected) => {
    const matches = `${JSON.stringify(expected.join())} === (${readButtons})(document).join()`;
    // On a timeout, the comparison below says more.
    await page.waitForFunction(matches).catch(() => {});
    assert.deepEqual(await buttons(), expected);
  };

  await page.locator('main').waitFor();
  await expectButtons(SERVED);
  assert.equal(await background(), 'rgb(24, 24, 27)');
  assert.equal(await page.textContent('h1'), 'Every form');
  const served = await page.$('main');

  hydrate();
  await expectButtons(HYDRATED);
  assert.ok(await served.evaluate((main) => main.isConnected), "the server's HTML was kept");

  for (const button of await page.locator('main button').all()) await button.click();
  await expectButtons(CLICKED);
  assert.equal(await background(), 'rgb(255, 255, 255)');
  assert.deepEqual(errors, []);
  assert.equal(serverErrors, '');
});
