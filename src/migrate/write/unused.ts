// Finds the imports, types and constants that only the rewritten chains used.
import type { NodePath } from '@babel/traverse';
import { importedAs, isLibrary, isOtherCompose, isRecompose } from '../read/imports.js';
import { child, children, contains, rangeOf, variableName } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import { stringOf, stringsOf } from '../read/values.js';
import { Variable, copiedRanges, walk } from './code.js';
import type { Edit, Output } from './Output.js';

/** A name that the top level of the file declares. */
export interface Declaration {
  name: string;
  /** The specifier, property or statement to remove. */
  path: NodePath;
  isRecompose: boolean;
}

function declarationsOf({ file }: Output): Declaration[] {
  const types = children(file.program, 'body')
    .filter((path) =>
      /^(TypeAlias|TSTypeAliasDeclaration|(TS)?InterfaceDeclaration)$/.test(path.type),
    )
    .map((path) => ({ name: variableName(child(path, 'id')) ?? '', path, isRecompose: false }));

  const values = Object.entries(file.program.scope.bindings).flatMap(([name, binding]) => {
    const { path } = binding;
    const imported = importedAs(binding);
    const common = { name, isRecompose: isRecompose(imported?.module ?? '') };
    const isOurs =
      !!imported && (isLibrary(imported.module) || common.isRecompose || isOtherCompose(imported));
    if (path.parent.type === 'ImportDeclaration') {
      // Another module may do something when it is loaded, so its import stays.
      const isType = file.isTypeScript || path.parent.importKind === 'type';
      return isOurs || isType ? [{ ...common, path }] : [];
    }
    if (!path.isVariableDeclarator() || !path.parentPath.inList || !path.node.init) return [];
    const id = child(path, 'id');
    if (id.isObjectPattern()) {
      const property = children(id, 'properties').find(
        (each) => child(each, 'value').node === binding.identifier,
      );
      return isOurs && property ? [{ ...common, path: property }] : [];
    }
    const isName = stringOf(child(path, 'init')) !== undefined || !!stringsOf(child(path, 'init'));
    return id.isIdentifier() && (isOurs || isName) ? [{ ...common, path }] : [];
  });
  return [...types, ...values];
}

export function findUnused(output: Output, edits: Edit[]): Declaration[] {
  const tree = edits.map((edit) => edit.code);
  const kept = copiedRanges(tree);
  const namedAnew = new Set<string>();
  walk(tree, (node) => {
    if (node instanceof Variable && node.isImport) namedAnew.add(node.name);
  });

  const candidates = declarationsOf(output).map((declaration) => {
    const { name, path } = declaration;
    const uses = output.mentions
      .filter((each) => variableName(each) === name && !contains(rangeOf(path), rangeOf(each)))
      .filter((each) => each.scope.getBinding(name)?.scope.path.isProgram() ?? true);
    return { declaration, uses: uses.map(rangeOf) };
  });

  // One that goes may have been the last to use another.
  const unused: Declaration[] = [];
  const survives = (use: Range): boolean => {
    const holds = (range: Range): boolean => contains(range, use);
    return (
      (!edits.some(holds) || kept.some(holds)) && !unused.some(({ path }) => holds(rangeOf(path)))
    );
  };
  for (let count = -1; count < unused.length;) {
    count = unused.length;
    for (const { declaration, uses } of candidates) {
      const wasNeeded = uses.length > 0 || declaration.isRecompose;
      const isNeeded = namedAnew.has(declaration.name) || uses.some(survives);
      if (wasNeeded && !isNeeded && !unused.includes(declaration)) unused.push(declaration);
    }
  }
  return unused;
}
