// Edits chains while they run: the packed package in an app of its own, under Vite's dev server.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { launchChromium } from '../support/chromium.mjs';
import { openPage } from '../support/page.mjs';
import { createApp, tarball, writeFiles } from '../support/project.mjs';
import { afterSwap, FORMS, inEitherForm, ofWrappers } from './hotReload/edits.mjs';

const browser = await launchChromium();
after(() => browser.close());

const REACT = /\buse(State|Effect|Ref)\b/g;
const ENFOLD =
  /\b(compose|toHook|with[A-Z]\w+|branch|renderComponent|pure|shouldUpdate|lifecycle|getContext)\b/g;

function withImports(code, entry = 'enfold') {
  const from = (names, module) =>
    `import { ${[...new Set(code.match(names))]} } from '${module}';\n`;
  return from(REACT, 'react') + from(ENFOLD, entry) + code;
}

const page = (root) => `<link rel="icon" href="data:,"><div id="root"></div><script type="module">
  import { createElement, Fragment, StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';
  import App from './App.jsx';
  createRoot(document.getElementById('root')).render(createElement(${root}, null, createElement(App)));
</script>`;

async function startVite(app) {
  const load = (name) => import(pathToFileURL(createRequire(path.join(app, 'x.js')).resolve(name)));
  const [{ createServer }, { default: react }] = await Promise.all(
    ['vite', '@vitejs/plugin-react'].map(load),
  );
  const server = await createServer({
    root: app,
    configFile: false,
    logLevel: 'silent',
    plugins: [react()],
    optimizeDeps: {
      include: ['enfold', 'enfold/recompose', 'react-dom/client'],
      noDiscovery: true,
    },
    server: { host: '127.0.0.1', port: 0, watch: null },
  });
  return server.listen();
}

function edited(code, { changes, remove }) {
  let result = remove ? code.replace(remove, '') : code;
  for (const [from, to] of Object.entries(changes)) result = result.replace(from, () => to);
  assert.notEqual(result, code);
  return result;
}

for (const [version, root] of [
  ['18.3.1', 'Fragment'],
  ['19.3.1', 'StrictMode'],
]) {
  describe(`React ${version}, in a ${root}`, () => {
    let app, server;
    before(async () => {
      const vite = ['vite@8.4.4', '@vitejs/plugin-react@6.3.1'];
      app = createApp({
        install: [`react@${version}`, `react-dom@${version}`, ...vite, tarball()],
      });
      server = await startVite(app);
    });
    after(() => server.close());

    const cases = [
      ...Object.entries(FORMS).flatMap(([form, module]) =>
        Object.entries(inEitherForm(module)).map(([title, each]) => [`${title}, in ${form}`, each]),
      ),
      ...Object.entries({ ...ofWrappers, ...afterSwap(version.startsWith('19')) }),
    ];
    cases.forEach(([title, { files, edits, entry, mayLog }], index) => {
      test(title, async (t) => {
        const folder = path.join(app, `case${index}`);
        const code = { ...files };
        const save = (file) => writeFiles(folder, { [file]: withImports(code[file], entry) });
        Object.keys(code).forEach(save);
        writeFiles(folder, { 'index.html': page(root) });

        const { page: tab, errors } = await openPage(
          browser,
          `${server.resolvedUrls.local[0]}case${index}/`,
        );
        t.after(() => tab.close());
        tab.on(
          'console',
          (message) => /invalidate/.test(message.text()) && errors.push(message.text()),
        );
        const click = () => tab.evaluate(() => document.querySelector('button').click());
        async function expectText(text) {
          const shows = (wanted) => document.querySelector('button')?.textContent === wanted;
          await tab.waitForFunction(shows, text, { timeout: 10_000 }).catch(() => {});
          const unexpected = errors.filter((error) => !mayLog || !mayLog.test(error));
          assert.deepEqual([await tab.textContent('#root'), unexpected], [text, []]);
        }
        await tab.waitForSelector('button');
        await click();
        await click();
        await tab.evaluate(() => {
          window.refreshes = 0;
          window.__registerBeforePerformReactRefresh(
            () => void setTimeout(() => window.refreshes++, 30),
          );
        });

        for (const [done, edit] of edits.entries()) {
          code[edit.file] = edited(code[edit.file], edit);
          save(edit.file);
          // In place of the file watcher, which drops a save that comes right after another.
          server.watcher.emit('change', path.join(folder, edit.file));
          // A reload of the page would lose the counter.
          await tab.waitForFunction((count) => window.refreshes > count, done);
          await expectText(edit.shows);
          await click();
          await expectText(edit.clicked);
        }
        assert.equal(await tab.evaluate(() => window.effects ?? 0), 0);
      });
    });
  });
}
