import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const lane = (major) => at(major === 19 ? '..' : `../__tests__/lanes/react${major}`);

/** Resolves the packages that `filter` matches from `folder`, whoever imports them. */
const resolveFrom = (filter, folder) => ({
  name: 'resolve-from',
  setup(esbuild) {
    esbuild.onResolve({ filter }, ({ path, kind, pluginData }) =>
      pluginData ? null : esbuild.resolve(path, { kind, resolveDir: folder, pluginData: true }),
    );
  },
});

/** What `library` stands for in chains/jobs.mjs: the five chains, made with that library. */
const chainsFrom = (library) => ({
  name: 'chains-from',
  setup(esbuild) {
    const contents =
      library === 'by hand'
        ? "export { chains } from './byHand.jsx'"
        : `import * as library from '${library}'; import { chainsOf } from './chains.mjs';
           export const chains = chainsOf(library)`;
    esbuild.onResolve({ filter: /^library$/ }, () => ({ path: library, namespace: 'library' }));
    esbuild.onLoad({ filter: /./, namespace: 'library' }, () => ({
      contents,
      resolveDir: at('chains'),
    }));
  },
});

/** A production bundle of `entry` with the built enfold, as a script that sets `bench`. */
export async function bundle(entry, { major = 19, library = 'enfold' } = {}) {
  const built = process.env.BENCH_ENFOLD ?? at('../dist/esm');
  const { outputFiles } = await build({
    entryPoints: [at(entry)],
    bundle: true,
    write: false,
    globalName: 'bench',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
    alias: { enfold: `${built}/index.js`, 'enfold/recompose': `${built}/paths/recompose.js` },
    plugins: [
      chainsFrom(library),
      resolveFrom(/^react(-dom)?($|\/)/, lane(major)),
      resolveFrom(/^(recompose|react-recompose|recompact)$/, lane(16)),
    ],
  });
  return outputFiles[0].text;
}

/** {@link bundle} as an expression whose value is the entry's exports. */
export const scriptOf = async (entry, options) =>
  `(() => {${await bundle(entry, options)}; return bench})()`;
