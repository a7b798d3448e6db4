// Holds the registry to the real shadcn: its schemas, and its `add` against a loopback server.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { serve } from '../support/page.mjs';
import { checkout, createApp, run, scratchFolder, writeFiles } from '../support/project.mjs';

const tools = createApp({ install: ['shadcn@4.24.1'] });
const registry = path.join(scratchFolder(), 'r');
run(checkout, process.execPath, ['scripts/build-registry.js', registry]);

const read = (...parts) => readFileSync(path.join(...parts), 'utf8');
const files = readdirSync(path.join(checkout, 'recipes'));
const names = files.map((file) => path.parse(file).name);

test('each recipe is a valid item that holds its file, and the index lists them all', async () => {
  const schemas = createRequire(path.join(tools, 'package.json')).resolve('shadcn/schema');
  const { registryItemSchema, registrySchema } = await import(pathToFileURL(schemas));

  for (const name of names) {
    const item = registryItemSchema.parse(JSON.parse(read(registry, `${name}.json`)));
    const file = `recipes/${name}.tsx`;
    assert.deepEqual([item.name, item.type], [name, 'registry:item']);
    assert.deepEqual(item.files, [
      { path: file, type: 'registry:file', target: file, content: read(checkout, file) },
    ]);
    assert.ok(!item.dependencies.some((dependency) => dependency.startsWith('enfold')));
  }
  const { items } = registrySchema.parse(JSON.parse(read(registry, 'registry.json')));
  assert.deepEqual(
    items.map(({ name }) => name),
    names,
  );
});

test('shadcn add copies recipes as they are, and installs their packages only', async (t) => {
  const routes = readdirSync(registry).map((file) => [
    `/r/${file}`,
    (_, response) => response.end(read(registry, file)),
  ]);
  const { url, close } = await serve({ routes: Object.fromEntries(routes) });
  t.after(close);
  const app = scratchFolder();
  writeFiles(app, { 'package.json': { name: 'app', private: true }, 'src/main.ts': '' });

  const chosen = ['socket', 'submit-button'];
  await promisify(execFile)(
    path.join(tools, 'node_modules/.bin/shadcn'),
    ['add', '--yes', ...chosen.map((name) => `${url}/r/${name}.json`)],
    // Keeps shadcn from its own site.
    {
      cwd: app,
      env: { ...process.env, npm_config_local_prefix: undefined, REGISTRY_URL: `${url}/r` },
    },
  );
  for (const name of chosen) {
    assert.equal(read(app, `src/recipes/${name}.tsx`), read(checkout, `recipes/${name}.tsx`));
  }
  assert.deepEqual(Object.keys(JSON.parse(read(app, 'package.json')).dependencies), ['animejs']);
});
