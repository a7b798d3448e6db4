const COLOURS = { enfold: '#4f46e5', 'enfold/recompose': '#818cf8', 'by hand': '#0d9488' };

/** An SVG bar chart of `panels`, each `[title, [[name, ratio], ...]]`, all on one scale. */
export function chartOf(title, panels) {
  const longest = Math.max(...panels.flatMap(([, bars]) => bars.map(([, ratio]) => ratio)));
  const panelHeight = 44 + panels[0][1].length * 24;

  function bar([name, ratio], row) {
    const [y, width] = [12 + row * 24, (ratio / longest) * 190];
    return `<text x="114" y="${y + 13}" text-anchor="end">${name}</text>
<rect x="122" y="${y}" width="${width.toFixed(1)}" height="17" rx="2" fill="${COLOURS[name] ?? '#a1a1aa'}"/>
<text x="${(128 + width).toFixed(1)}" y="${y + 13}">${ratio.toFixed(2)}×</text>`;
  }

  const drawn = panels.map(
    (
      [name, bars],
      n,
    ) => `<g transform="translate(${20 + (n % 2) * 370} ${68 + (n >> 1) * panelHeight})">
<text font-weight="600">${name}</text>
${bars.map(bar).join('\n')}
</g>`,
  );
  const height = 56 + Math.ceil(panels.length / 2) * panelHeight;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="770" height="${height}" font-family="system-ui, sans-serif" font-size="13" fill="#27272a">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="20" y="32" font-size="15" font-weight="600">${title}</text>
${drawn.join('\n')}
</svg>
`;
}
