// Publishes the recipes as a shadcn registry: node scripts/build-registry.js <folder>
const { mkdirSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { compileFunction } = require('node:vm');
const { buildSync } = require('esbuild');

const root = path.join(__dirname, '..');

/** The command's own reader, from source, so that no build has to come first. */
function loadCatalog() {
  const entryPoints = [path.join(root, 'src/cli/catalog.ts')];
  const [code] = buildSync({
    entryPoints,
    bundle: true,
    platform: 'node',
    write: false,
  }).outputFiles;
  const module = {};
  compileFunction(code.text, ['module', 'require'])(module, require);
  return module.exports;
}

/** One `registry:item` for each recipe. */
function registryItems() {
  const recipes = loadCatalog().readRecipes(path.join(root, 'recipes'));
  return recipes.map(({ name, file, source, description, packages }) => ({
    $schema: 'https://ui.shadcn.com/schema/registry-item.json',
    name,
    type: 'registry:item',
    title: name,
    description,
    // Never enfold itself: shadcn would fetch whatever has that name on npm.
    dependencies: packages,
    docs: 'This recipe imports enfold. Install that from its tarball or its git URL.',
    files: [
      {
        path: `recipes/${file}`,
        type: 'registry:file',
        // Under src/ if there is one, as with the command.
        target: `recipes/${file}`,
        content: source,
      },
    ],
  }));
}

/** Writes `<name>.json` for each recipe, and `registry.json`, their index. */
function writeRegistry(folder) {
  const write = (name, json) =>
    writeFileSync(path.join(folder, `${name}.json`), `${JSON.stringify(json, null, 2)}\n`);
  const items = registryItems();

  mkdirSync(folder, { recursive: true });
  for (const item of items) write(item.name, item);
  write('registry', {
    $schema: 'https://ui.shadcn.com/schema/registry.json',
    name: 'enfold',
    // The schema demands one. The Storybook is one folder up, wherever it is hosted.
    homepage: '../',
    items: items.map(({ $schema, files, ...item }) => ({
      ...item,
      files: files.map(({ content, ...file }) => file),
    })),
  });
}

module.exports = { registryItems, writeRegistry };

if (require.main === module) {
  const [folder] = process.argv.slice(2);
  if (!folder) throw new Error('Name a folder: node scripts/build-registry.js storybook-static/r');
  writeRegistry(folder);
}
