// Bundles `enfold migrate` with the packages that it uses, so that apps install none of them.
const { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const path = require('node:path');
const { buildSync } = require('esbuild');

const root = path.join(__dirname, '..');

/** The name, version and licence of the package in `folder`. */
function licenceOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(path.join(folder, 'package.json')));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} has no licence file to ship with the bundle.`);
  return `${name} ${version} (${license})\n\n${readFileSync(path.join(folder, file), 'utf8').trim()}`;
}

/** Writes `command.js` and `LICENSES.txt` into `folder`, in place of what it holds. */
function bundleMigrate(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: ['src/cli/migrate/command.ts'],
    outfile: path.join(folder, 'command.js'),
    bundle: true,
    platform: 'node',
    target: 'node18',
    // Names stay, so that the stack of a fault can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    lineLimit: 200,
    legalComments: 'none',
    banner: { js: '// Holds code of other packages: see LICENSES.txt.' },
    // Babel's logger asks for it, and does without.
    external: ['supports-color'],
    metafile: true,
  });

  const packages = Object.keys(metafile.inputs).flatMap(
    (input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? [],
  );
  const licences = [...new Set(packages)].sort().map((each) => licenceOf(path.join(root, each)));
  writeFileSync(
    path.join(folder, 'LICENSES.txt'),
    `${licences.join(`\n\n${'-'.repeat(80)}\n\n`)}\n`,
  );
}

module.exports = { bundleMigrate };
