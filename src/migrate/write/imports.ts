import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { importedAs, isLibrary, isRecompose, required } from '../read/imports.js';
import { child, children, rangeOf, subtree } from '../read/syntax.js';
import { code, join, markUsed, object } from './code.js';
import type { Code } from './code.js';
import type { Edit, NewImport, Output } from './Output.js';
import { joinNeighbours, removal } from './place.js';
import { findUnused } from './unused.js';
import type { Declaration } from './unused.js';

/** Removes some items of a list with commas, of which at least one stays. */
function removeItems(items: NodePath[], gone: Set<NodePath>): Edit[] {
  const last = items.filter((item) => !gone.has(item)).pop() as NodePath;
  const lastIndex = items.indexOf(last);
  const edits = items.slice(0, lastIndex).flatMap((item, index) =>
    gone.has(item)
      ? [
          {
            start: rangeOf(item).start,
            end: rangeOf(items[index + 1] as NodePath).start,
            code: '',
          },
        ]
      : [],
  );
  const end = rangeOf(items[items.length - 1] as NodePath).end;
  return lastIndex < items.length - 1
    ? [...edits, { start: rangeOf(last).end, end, code: '' }]
    : edits;
}

/** The edits inside statements that stay, and the statements that go. */
function removeUnused(unused: Declaration[]): { edits: Edit[]; statements: NodePath[] } {
  const gone = new Set(unused.map(({ path }) => path));
  const edits: Edit[] = [];
  const statements: NodePath[] = [];
  const seen = new Set<unknown>();
  for (const path of gone) {
    if (path.isStatement()) statements.push(path);
    if (path.isStatement() || seen.has(path.container)) continue;
    seen.add(path.container);
    const parent = path.parentPath as NodePath;
    const items = children(parent, path.listKey ?? '');
    if (items.every((item) => gone.has(item))) {
      gone.add(parent.isObjectPattern() ? parent.parentPath : parent);
      continue;
    }
    // `import a, { b }` has its braces inside the list.
    const list = parent.isImportDeclaration()
      ? items.filter((item) => item.isImportSpecifier())
      : items;
    const [first, second] = items.map(rangeOf);
    if (first && second && list[0] !== items[0] && gone.has(items[0] as NodePath)) {
      edits.push({ start: first.start, end: second.start, code: list.length > 0 ? '{ ' : '' });
    }
    if (list.some((item) => !gone.has(item))) edits.push(...removeItems(list, gone));
    else if (first && parent.isImportDeclaration())
      edits.push({ start: first.end, end: rangeOf(child(parent, 'source')).start, code: ' from ' });
  }
  return { edits, statements };
}

function specifier({ name, variable }: NewImport, separator: string): Code {
  return variable.name === name ? name : [name, separator, variable];
}

function importLine(
  output: Output,
  module: string,
  imports: NewImport[],
  usesRequire: boolean,
): Code[] {
  const source = output.string(module);
  const whole = imports.find(({ name }) => name === '*')?.variable;
  const named = imports
    .filter(({ name }) => name !== '*')
    .map((each) => specifier(each, usesRequire ? ': ' : ' as '));
  const parts: Code[] = [...(whole ? [whole] : []), ...(named.length > 0 ? [object(named)] : [])];
  if (usesRequire)
    return parts.map((part) => output.statement(code`const ${part} = require(${source})`));
  // Without esModuleInterop, TypeScript has no default import of React.
  if (whole && module === 'react' && output.file.isTypeScript) parts[0] = ['* as ', whole];
  const clauses = parts[0] === whole ? [join(parts, ', ')] : parts;
  return clauses.map((clause) => output.statement(code`import ${clause} from ${source}`));
}

/** Adds names to an import that the file has, if it can take them. */
function extend(
  declaration: NodePath<t.ImportDeclaration>,
  imports: NewImport[],
  unused: Declaration[],
): Edit | undefined {
  const last = children(declaration, 'specifiers')
    .filter((each) => !unused.some(({ path }) => path === each))
    .pop();
  if (!last || last.isImportNamespaceSpecifier() || imports.some(({ name }) => name === '*'))
    return;
  const { end } = rangeOf(last);
  const names = imports.map((each) => specifier(each, ' as '));
  if (last.isImportDefaultSpecifier()) return { start: end, end, code: [', ', object(names)] };
  const isTall = last.node.loc?.start.line !== declaration.node.loc?.start.line;
  return { start: end, end, code: names.map((name) => [isTall ? ',\n' : ', ', name]) };
}

/** redux's `compose` takes the name of recompose's, whose work it does. */
function takeOverCompose(output: Output, unused: Declaration[]): void {
  const added = output.imports.find(
    ({ module, variable }) => module === 'redux' && variable.isUsed,
  );
  const binding = output.file.program.scope.getOwnBinding('compose');
  if (!added || !binding || !isRecompose(importedAs(binding)?.module ?? '')) return;
  const isUnused = unused.some(({ name }) => name === 'compose');
  // In TypeScript the two take other type arguments, so a chain that is left keeps its own.
  const canShare = !output.file.isTypeScript && binding.path.parent.type === 'ImportDeclaration';
  if (!isUnused && canShare)
    unused.push({ name: 'compose', path: binding.path, isRecompose: true });
  if (isUnused || canShare) added.variable.name = 'compose';
}

const loads = (statement: NodePath): string[] =>
  statement.isImportDeclaration()
    ? [statement.node.source.value]
    : statement.isVariableDeclaration()
      ? subtree(statement).flatMap((path) => required(path) ?? [])
      : [];

/** Adds the imports that the new code needs, and removes what only the old code did. */
export function importEdits(
  output: Output,
  chainEdits: Edit[],
): { edits: Edit[]; packages: string[] } {
  for (const { variable } of output.imports) variable.isUsed = false;
  markUsed(chainEdits.map((edit) => edit.code));
  const unused = findUnused(output, chainEdits);
  takeOverCompose(output, unused);
  const { edits, statements } = removeUnused(unused);

  const body = children(output.file.program, 'body');
  const needed = output.imports
    .filter(({ variable }) => variable.isUsed)
    .sort((a, b) => a.name.localeCompare(b.name));
  const packages = [...new Set(needed.map(({ module }) => module))].sort(
    (a, b) => Number(b === 'react') - Number(a === 'react'),
  );
  const usesRequire =
    !body.some((each) => each.isImportDeclaration()) && output.file.text.includes('require(');
  const lines = packages.flatMap((module) => {
    const all = needed.filter((each) => each.module === module);
    const imports = all.filter(({ isType }) => !isType);
    const types = all.filter(({ isType }) => isType).map((each) => specifier(each, ' as '));
    const typeLines =
      types.length > 0
        ? [output.statement('import type ', object(types), ' from ', output.string(module))]
        : [];
    if (imports.length === 0) return typeLines;

    const existing = body.find(
      (path): path is NodePath<t.ImportDeclaration> =>
        path.isImportDeclaration() &&
        path.node.source.value === module &&
        (path.node.importKind ?? 'value') === 'value',
    );
    const edit = existing && extend(existing, imports, unused);
    if (edit) edits.push(edit);
    return [...(edit ? [] : importLine(output, module, imports, usesRequire)), ...typeLines];
  });

  const isUntouched = (path: NodePath): boolean =>
    !chainEdits.some((edit) => edit.start < rangeOf(path).end && rangeOf(path).start < edit.end);
  const anchor =
    lines.length > 0
      ? body.find((each) => loads(each).some(isLibrary) && isUntouched(each))
      : undefined;
  const replacesAnchor = !!anchor && statements.includes(anchor);
  if (lines.length > 0) {
    const { start, end } = anchor
      ? rangeOf(anchor)
      : { start: rangeOf(body[0] as NodePath).start, end: 0 };
    edits.unshift(
      replacesAnchor
        ? { start, end, code: join(lines, '\n') }
        : { start, end: start, code: lines.map((line) => [line, '\n']) },
    );
  }
  const gone = statements.filter((each) => each !== anchor).map(rangeOf);
  const removals = joinNeighbours(output, gone).map((range) => removal(output, range));
  return { edits: [...edits, ...removals], packages };
}
