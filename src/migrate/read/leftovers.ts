// What still ties a file to recompose, apart from its chains.
import type { NodePath } from '@babel/traverse';
import { isRecompose, libraryExport, required } from './imports.js';
import { child, isInside, isMember, subtree } from './syntax.js';

/** The places that load recompose. */
export function recomposeImports(program: NodePath): NodePath[] {
  return subtree(program).filter((path) => {
    const hasSource = /^(Import|ExportNamed|ExportAll)Declaration$/.test(path.type);
    const isDynamic = path.isCallExpression() && path.node.callee.type === 'Import';
    const source =
      hasSource || isDynamic ? child(path, hasSource ? 'source' : 'arguments.0') : undefined;
    return isRecompose((source?.isStringLiteral() ? source.node.value : required(path)) ?? '');
  });
}

/** The first use of each of recompose's exports that lies outside `chains`. */
export function otherUses(program: NodePath, chains: NodePath[]): Map<string, NodePath> {
  const uses = new Map<string, NodePath>();
  for (const path of subtree(program)) {
    const isUse = (isMember(path) || path.isReferencedIdentifier()) && path.key !== 'init';
    const found = isUse ? libraryExport(path) : undefined;
    if (!found || found.isMainEntry || uses.has(found.name)) continue;
    if (!chains.some((chain) => isInside(path, chain))) uses.set(found.name, path);
  }
  return uses;
}
