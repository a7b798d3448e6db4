// What an import adds to an app: the built package, bundled for production and minified as Vite
// does it, then gzipped, with React left out. Exits with 1 if one is over its budget.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { rolldown } from 'rolldown';

const BUDGETS = {
  '{ compose }': 150,
  '{ useToggle }': 700,
  '{ useHistory }': 900,
  '{ useFetcher }': 1800,
  '{ compose, withState, withHandlers }': 2000,
  '*': 14000,
};

const built = process.argv[2] ?? fileURLToPath(new URL('../dist/esm/index.js', import.meta.url));

async function sizeOf(names) {
  const app = {
    resolveId: (id) => (id === 'app' ? id : null),
    load: (id) => (id === 'app' ? `export ${names} from ${JSON.stringify(built)}` : null),
  };
  const bundle = await rolldown({
    input: 'app',
    plugins: [{ name: 'app', ...app }],
    external: ['react'],
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    logLevel: 'silent',
  });
  const { output } = await bundle.generate({ minify: true, comments: false });
  return gzipSync(output[0].code, { level: 9 }).length;
}

for (const [names, budget] of Object.entries(BUDGETS)) {
  const size = await sizeOf(names);
  const over = size > budget;
  if (over) process.exitCode = 1;
  console.log(`${names.padEnd(38)}${`${size}`.padStart(6)} of ${budget} B${over ? '  OVER' : ''}`);
}
