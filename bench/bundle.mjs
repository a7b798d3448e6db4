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

/** A production bundle of `entry` with the built enfold, as a script that sets `bench`. */
export async function bundle(entry, { major = 19, library = 'enfold' } = {}) {
  const { outputFiles } = await build({
    entryPoints: [at(entry)],
    bundle: true,
    write: false,
    globalName: 'bench',
    define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
    alias: {
      library: at(`libraries/${library}.mjs`),
      enfold: process.env.BENCH_ENFOLD ?? at('../dist/esm/index.js'),
    },
    plugins: [
      resolveFrom(/^react(-dom)?($|\/)/, lane(major)),
      resolveFrom(/^(recompose|react-recompose|recompact)$/, lane(16)),
    ],
  });
  return outputFiles[0].text;
}
