// Compiles the samples of some pages in one program, as the modules of an app that has enfold.
import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import ts from 'typescript';
import { checkout, scratchFolder, writeFiles } from '../support/project.mjs';
import { samplesOf } from './manual.js';

const CODE = ['ts', 'tsx'];
const NOT_CODE = ['sh', 'json', 'yaml', 'css', 'text'];

const optionsFor = (installed) => ({
  strict: true,
  verbatimModuleSyntax: true,
  skipLibCheck: true,
  noEmit: true,
  jsx: 'react-jsx',
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  types: [],
  paths: {
    // Some libraries bring the types of an older React, whose globals would let samples pass.
    react: [path.join(checkout, 'node_modules/@types/react')],
    '@material-ui/core/*': [
      path.join(checkout, '__tests__/lanes/react17/node_modules/@material-ui/core/*'),
    ],
    recompose: [path.join(installed, 'dist/esm/paths/recompose.d.ts')],
    'recompose/*': [path.join(installed, 'dist/esm/paths/recompose/*.d.ts')],
  },
});

function copyPackage(installed, folder, version) {
  const copy = path.join(folder, 'node_modules/enfold');
  cpSync(path.join(installed, 'dist/esm'), path.join(copy, 'dist/esm'), {
    recursive: true,
    filter: (file) => !/\.(js|map)$/.test(file),
  });
  // TypeScript takes two packages of one name and version for the same.
  const manifest = JSON.parse(readFileSync(path.join(installed, 'package.json'), 'utf8'));
  writeFiles(copy, { 'package.json': { ...manifest, version } });
}

/** What makes the compiler take a sample's word, as `[position, reason]`. */
function escapesIn(source) {
  const found = [...source.text.matchAll(/@ts-(ignore|nocheck)/g)].map((match) => [
    match.index,
    match[0],
  ]);
  function visit(node) {
    const isCast = ts.isAssertionExpression(node) && !ts.isConstTypeReference(node.type);
    if (isCast || ts.isNonNullExpression(node)) found.push([node.getStart(source), 'a cast']);
    if (node.kind === ts.SyntaxKind.AnyKeyword) found.push([node.getStart(source), '`any`']);
    ts.forEachChild(node, visit);
  }
  visit(source);
  return found.map(([position, what]) => [position, `A sample may not use ${what}.`]);
}

/** Returns the problems of each page, as lines that begin with the page and the line. */
export function compileSamples(pages, installed) {
  const libraries = scratchFolder();
  symlinkSync(path.join(checkout, 'node_modules'), path.join(libraries, 'node_modules'));
  const app = path.join(libraries, 'app');
  writeFiles(app, { 'package.json': { type: 'module' } });
  cpSync(installed, path.join(app, 'node_modules/enfold'), { recursive: true });

  const problems = new Map(pages.map((page) => [page, []]));
  const report = (page, line, text) => problems.get(page).push(`${page}:${line}: ${text}`);
  const samples = new Map();

  for (const [index, page] of pages.entries()) {
    const folder = path.join(app, String(index));
    cpSync(path.join(checkout, '__tests__/samples/yours'), folder, { recursive: true });
    const blocks = samplesOf(page).filter(({ label }) => !NOT_CODE.includes(label));
    if (blocks.some(({ code }) => /declare module ['"]enfold/.test(code))) {
      copyPackage(installed, folder, `0.0.${index}-page`);
    }
    for (const sample of blocks) {
      const name = sample.name ?? `line-${sample.line}.${sample.label}`;
      if (!CODE.includes(sample.label)) {
        report(page, sample.line, `Label this block as one of: ${[...CODE, ...NOT_CODE]}.`);
      } else if (samples.has(path.join(folder, name))) {
        report(page, sample.line, `An earlier sample is named ${name} too.`);
      } else {
        writeFiles(folder, { [name]: sample.code });
        samples.set(path.join(folder, name), sample);
      }
    }
  }

  const settings = optionsFor(path.join(app, 'node_modules/enfold'));
  const { options, errors } = ts.convertCompilerOptionsFromJson(settings, app);
  const program = ts.createProgram([...samples.keys()], options);
  const messageOf = ({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n');
  const [badOption] = [...errors, ...program.getOptionsDiagnostics()];
  if (badOption) throw new Error(messageOf(badOption));

  for (const source of program.getSourceFiles()) {
    const [index, ...rest] = path.relative(app, source.fileName).split(path.sep);
    const page = pages[index];
    if (!page || rest.includes('node_modules')) continue;
    const found = [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map((error) => [error.start, `TS${error.code}: ${messageOf(error)}`]);
    const sample = samples.get(source.fileName);
    for (const [position, text] of [...found, ...escapesIn(source)]) {
      const line = source.getLineAndCharacterOfPosition(position).line + 1;
      if (sample) report(page, sample.line + line, text);
      else problems.get(page).push(`yours/${rest.join('/')}:${line}: ${text}`);
    }
  }
  return problems;
}
