// Reads the manual: its pages, and their samples, links and headings.
const { existsSync, readdirSync, readFileSync } = require('node:fs');
const path = require('node:path');
const { parsers } = require('prettier/plugins/markdown');

const checkout = path.join(__dirname, '../..');

/** The paths of the pages, from `root`: a checkout or an installed package. */
function pagesOf(root = checkout) {
  const files = readdirSync(path.join(root, 'docs')).filter((file) => file.endsWith('.md'));
  return ['README.md', ...files.map((file) => `docs/${file}`)];
}

const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)];
const textOf = (node) => node.value ?? node.children?.map(textOf).join('') ?? '';

const parsed = new Map();

function nodesOf(page, root, ...types) {
  const file = path.join(root, page);
  if (!parsed.has(file)) {
    parsed.set(file, descendants(parsers.markdown.parse(readFileSync(file, 'utf8'), {})));
  }
  return parsed.get(file).filter((node) => types.includes(node.type));
}

/** Every block of code. `line` is that of its opening fence, and `name` its `// name.ts`, if any. */
function samplesOf(page, root = checkout) {
  return nodesOf(page, root, 'code').map(({ lang, value, position }) => ({
    page,
    line: position.start.line,
    label: lang,
    code: value,
    name: /^\/\/ ([\w./-]+\.tsx?)\n/.exec(value)?.[1],
  }));
}

/** The anchors that GitHub gives to the headings. A repeated one gets a number. */
function anchorsOf(page, root = checkout) {
  const slugs = nodesOf(page, root, 'heading').map((heading) =>
    textOf(heading)
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

/** The links and images that stay in the project, as `{ url, line }`. */
function linksOf(page, root = checkout) {
  return nodesOf(page, root, 'link', 'image', 'definition')
    .filter(({ url }) => !/^https?:/.test(url))
    .map(({ url, position }) => ({ url, line: position.start.line }));
}

/** The links that lead to no file, or to no heading in it. */
function deadLinksOf(page, root = checkout) {
  function isAlive({ url }) {
    const [file, anchor] = url.split('#');
    const target = file ? path.join(path.dirname(page), file) : page;
    if (!existsSync(path.join(root, target))) return false;
    return !anchor || anchorsOf(target, root).includes(anchor);
  }
  return linksOf(page, root)
    .filter((link) => !isAlive(link))
    .map(({ url, line }) => `${page}:${line}: ${url}`);
}

module.exports = { deadLinksOf, pagesOf, samplesOf };
