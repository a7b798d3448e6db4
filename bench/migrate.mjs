// Times the built `enfold migrate` on a generated app: node bench/migrate.mjs [files...]
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const inCheckout = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const fixtures = inCheckout('__tests__/migrate/fixtures');

/** The rest of a file, which is parsed and searched but stays: a view of about 25 lines. */
const view = (number) => `
export function Panel${number}({ title, rows, onSelect, isBusy }) {
  const visible = rows.filter((row) => !row.hidden).sort((a, b) => a.rank - b.rank);
  if (visible.length === 0) return <p className="empty">Nothing in {title}</p>;
  return (
    <section className={isBusy ? 'panel busy' : 'panel'}>
      <header>
        <h2>{title}</h2>
        <small>{\`\${visible.length} of \${rows.length}\`}</small>
      </header>
      <ul>
        {visible.map(({ id, name, owner, tags = [] }) => (
          <li key={id} onClick={() => onSelect(id)}>
            <strong>{name}</strong>
            {owner && <a href={\`/people/\${owner.id}\`}>{owner.name}</a>}
            {tags.map((tag) => (
              <em key={tag}>{tag}</em>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
`;

const samples = readdirSync(fixtures)
  .filter((name) => /\.before\.[jt]sx$/.test(name))
  .map((name) => ({ name, text: readFileSync(path.join(fixtures, name), 'utf8') }))
  .filter(({ text }) => /^import .* from 'recompose/m.test(text));

/** Returns the number of lines written. */
function writeApp(folder, files) {
  let lines = 0;
  for (let index = 0; index < files; index++) {
    const { name, text } = samples[index % samples.length];
    const source = text + [1, 2, 3].map(view).join('');
    const file = path.join(folder, `${Math.floor(index / 50)}`, `${index}-${name}`);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, source);
    lines += source.split('\n').length;
  }
  return lines;
}

const REPORT_USAGE = `data:text/javascript,process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())))`;

function measure(files) {
  const cwd = mkdtempSync(path.join(tmpdir(), 'enfold-bench-'));
  try {
    const lines = writeApp(cwd, files);
    const command = [inCheckout('dist/cjs/cli/main.js'), 'migrate', '--force', '--json'];
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_USAGE, ...command], {
      cwd,
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    const seconds = (performance.now() - start) / 1000;
    if (!stdout || JSON.parse(stdout).summary.filesNowFree !== files) {
      throw new Error(`Not every file was migrated.\n${stdout}${stderr}`);
    }
    const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(stderr.trim().split('\n').pop());
    return {
      files,
      lines,
      seconds: Number(seconds.toFixed(1)),
      'CPU seconds': Number(((userCPUTime + systemCPUTime) / 1e6).toFixed(1)),
      'peak MB': Math.round(maxRSS / 1024),
    };
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1000, 10_000];
console.table(sizes.map(measure));
