// The stand-in is a package named `recompose` whose every path forwards to `enfold/recompose`.
//
// It is a tarball because all package managers install one alike, and because no linter, compiler
// or change of line ends touches it. enfold is its peer, so the app keeps one copy.
import { pack } from './tarball.js';

/** The paths of recompose 0.30.0, its last release. */
export const PATHS = `
  baconObservableConfig branch componentFromProp componentFromStream compose createEventHandler
  createSink defaultProps flattenProp flydObservableConfig fromRenderProps getContext
  getDisplayName hoistStatics isClassComponent kefirObservableConfig lifecycle mapProps
  mapPropsStream mostObservableConfig nest onlyUpdateForKeys onlyUpdateForPropTypes pure renameProp
  renameProps renderComponent renderNothing rxjs4ObservableConfig rxjsObservableConfig
  setDisplayName setObservableConfig setPropTypes setStatic shallowEqual shouldUpdate toClass
  toRenderProps utils/mapValues utils/omit utils/pick withContext withHandlers withProps
  withPropsOnChange withReducer withState withStateHandlers wrapDisplayName xstreamObservableConfig
`
  .trim()
  .split(/\s+/);

// Other names of the main entry. Those outside dist/ are from before recompose 0.27.
const COMMONJS_MAINS = ['index', 'dist/Recompose.cjs', 'cjs/Recompose'];
const ES_MAINS = ['dist/Recompose.esm', 'es/Recompose'];

const ENTRY = 'enfold/recompose';

/** Matches the stand-in's file name. */
export const STAND_IN = /recompose-enfold-[0-9a-f]{8}\.tgz/;

/** Bundlers follow `module` for `require` too, which keeps the CommonJS build out of a bundle. */
const conditions = (file: string): object => ({
  module: `./${file}.mjs`,
  import: `./${file}.mjs`,
  default: `./${file}.js`,
});

function exportsMap(): object {
  // Node gave recompose's CommonJS a default export. In a bundle one would defeat tree-shaking.
  const main = { module: './index.mjs', node: { import: './node.mjs' }, ...conditions('index') };
  const targets: [string, object][] = [
    ...[...COMMONJS_MAINS, ...ES_MAINS].map((path): [string, object] => [path, main]),
    ...PATHS.map((path): [string, object] => [path, conditions(path)]),
  ];
  return Object.fromEntries([
    ['.', main],
    ['./package.json', './package.json'],
    ...targets.flatMap(([path, target]) => [
      [`./${path}`, target],
      [`./${path}.js`, target],
    ]),
  ]);
}

function modules(): Record<string, string> {
  const files: Record<string, string> = {};
  const add = (names: string[], text: string): void => {
    for (const name of names) files[name] = text;
  };
  const required = (from: string): string => `module.exports = require('${from}');\n`;
  const named = (from: string): string => `export * from '${from}';\n`;

  for (const path of COMMONJS_MAINS) add([`${path}.js`], required(ENTRY));
  for (const path of ES_MAINS) add([`${path}.js`], named(ENTRY));
  add(['index.mjs', 'index.d.ts', 'index.d.mts'], named(ENTRY));
  add(['node.mjs', 'node.d.mts'], `${named(ENTRY)}export * as default from '${ENTRY}';\n`);
  for (const path of PATHS) {
    const from = `${ENTRY}/${path}`;
    add([`${path}.js`], required(from));
    add(
      [`${path}.mjs`, `${path}.d.ts`, `${path}.d.mts`],
      `${named(from)}export { default } from '${from}';\n`,
    );
  }
  return files;
}

/** The name changes with the content, because Yarn 1 caches a tarball by its path. */
export function standIn(dependencies: Record<string, string>): { name: string; bytes: Buffer } {
  const manifest = {
    name: 'recompose',
    // Within `^0.30.0`, and unlike any real release, so that no installer takes one for the other.
    version: '0.30.1',
    description: `Forwards to ${ENTRY}. Written by enfold swap.`,
    license: 'MIT',
    sideEffects: false,
    main: 'index.js',
    module: 'dist/Recompose.esm.js',
    types: 'index.d.ts',
    exports: exportsMap(),
    dependencies,
    peerDependencies: { enfold: '*' },
    // Or npm and pnpm would look for it on the registry.
    peerDependenciesMeta: { enfold: { optional: true } },
  };
  const { bytes, hash } = pack({
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    ...modules(),
  });
  return { name: `recompose-enfold-${hash}.tgz`, bytes };
}
