// What an import adds to an app: the built package, bundled for production by Rolldown (Vite's
// bundler) and by esbuild, minified and gzipped, with React left out. Exits with 1 if one is too big.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { rolldown } from 'rolldown';

const BUDGETS = {
  '{ compose }': 150,
  '{ useToggle }': 800,
  '{ useHistory }': 1200,
  '{ useFetcher }': 3000,
  '{ compose, withState, withHandlers }': 2600,
  '*': 22000,
};

/** These miss their budgets, as docs/performance.md explains. They fail if they grow any further. */
const KNOWN_OVER = {
  '{ useFetcher }': 3450,
  '{ compose, withState, withHandlers }': 4650,
  '*': 24900,
};

const built = process.argv[2] ?? fileURLToPath(new URL('../dist/esm/index.js', import.meta.url));
const define = { 'process.env.NODE_ENV': '"production"' };

async function withRolldown(app) {
  const bundle = await rolldown({
    input: 'app',
    plugins: [
      {
        name: 'app',
        resolveId: (id) => (id === 'app' ? id : null),
        load: (id) => (id === 'app' ? app : null),
      },
    ],
    external: ['react'],
    transform: { define },
    logLevel: 'silent',
  });
  const { output } = await bundle.generate({ minify: true, comments: false });
  return output[0].code;
}

async function withEsbuild(app) {
  const { outputFiles } = await build({
    stdin: { contents: app, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react'],
    define,
    write: false,
  });
  return outputFiles[0].text;
}

console.log(`${'import'.padEnd(38)}Rolldown  esbuild   budget`);
for (const [names, budget] of Object.entries(BUDGETS)) {
  const app = `export ${names} from ${JSON.stringify(built)}`;
  const codes = await Promise.all([withRolldown(app), withEsbuild(app)]);
  const sizes = codes.map((code) => gzipSync(code, { level: 9 }).length);
  const isOver = Math.max(...sizes) > budget;
  if (Math.max(...sizes) > (KNOWN_OVER[names] ?? budget)) process.exitCode = 1;
  const figures = [...sizes, budget].map((size) => `${size}`.padStart(8)).join(' ');
  console.log(`${names.padEnd(38)}${figures}${isOver ? '  OVER' : ''}`);
}
