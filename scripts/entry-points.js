const { readdirSync } = require('node:fs');
const path = require('node:path');

const deepPaths = path.join(__dirname, '../src/paths');

/** Every import path of the package (`index`, `mui`, `compose`, ...), with its module under src/. */
exports.entryPoints = () => ({
  index: 'index',
  emotion: 'bridges/emotion',
  mui: 'bridges/mui',
  ...Object.fromEntries(
    readdirSync(deepPaths, { recursive: true })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => file.slice(0, -'.ts'.length).split(path.sep).join('/'))
      .map((name) => [name, `paths/${name}`]),
  ),
});
