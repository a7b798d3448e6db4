import { JOBS } from './measure.mjs';

const TITLES = {
  mount: 'Mount',
  parent: 'Re-render from the parent',
  state: 'Own state update',
  server: 'renderToString',
};
const COLOURS = { enfold: '#4f46e5', 'by-hand': '#0d9488' };

/** One chain's results as an SVG bar chart: a panel for each job, all on one scale. */
export function chartOf(title, results) {
  const names = Object.keys(results);
  const longest = Math.max(
    ...names.flatMap((name) => JOBS.map((job) => results[name][job].median)),
  );
  const panelHeight = 44 + names.length * 24;

  function bar(job, name, row) {
    const { median } = results[name][job];
    const [y, width] = [12 + row * 24, (median / longest) * 200];
    return `<text x="104" y="${y + 13}" text-anchor="end">${name.replace('by-hand', 'by hand')}</text>
<rect x="112" y="${y}" width="${width.toFixed(1)}" height="17" rx="2" fill="${COLOURS[name] ?? '#a1a1aa'}"/>
<text x="${(118 + width).toFixed(1)}" y="${y + 13}">${median.toFixed(1)}</text>`;
  }

  const panels = JOBS.map(
    (job, n) => `<g transform="translate(${20 + (n % 2) * 370} ${68 + (n >> 1) * panelHeight})">
<text font-weight="600">${TITLES[job]}</text>
${names.map((name, row) => bar(job, name, row)).join('\n')}
</g>`,
  );
  return `<svg xmlns="http://www.w3.org/2000/svg" width="770" height="${56 + 2 * panelHeight}" font-family="system-ui, sans-serif" font-size="13" fill="#27272a">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="20" y="32" font-size="15" font-weight="600">${title}</text>
${panels.join('\n')}
</svg>
`;
}
