import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { child, children, isMember, keyOf, uncast } from './syntax.js';

/** An export of a module. The name is `default` or `*` for the module itself. */
export interface Imported {
  module: string;
  name: string;
}

/** An export of recompose, or its namesake in enfold. */
export interface Export {
  name: string;
  /** From enfold's main entry, whose wrappers forward refs. */
  isMainEntry: boolean;
  library: string;
}

const LIBRARY = /^(recompose|react-recompose|enfold\/recompose|enfold)(?:\/(\w+)(?:\.js)?)?$/;

/** Whether a module is recompose, under one of its names. */
export const isRecompose = (module: string): boolean =>
  /^(recompose|react-recompose|enfold\/recompose)(\/|$)/.test(module);

export const isLibrary = (module: string): boolean => LIBRARY.test(module);

/** The module in `require('module')`. */
export function required(path: NodePath): string | undefined {
  if (!path.isCallExpression() || !child(path, 'callee').isIdentifier({ name: 'require' })) return;
  const [module] = children(path, 'arguments');
  return module?.isStringLiteral() ? module.node.value : undefined;
}

export function importedAs(binding: Binding): Imported | undefined {
  const { path } = binding;
  if (path.parent.type === 'ImportDeclaration') {
    const module = path.parent.source.value;
    if (!path.isImportSpecifier()) return { module, name: '*' };
    const { imported } = path.node;
    const name = imported.type === 'Identifier' ? imported.name : imported.value;
    return { module, name: name === 'default' ? '*' : name };
  }
  if (!path.isVariableDeclarator() || !binding.constant || !path.node.init) return undefined;
  const id = child(path, 'id');
  const init = uncast(child(path, 'init'));
  const whole = origin(init, binding);
  if (id.isIdentifier()) return whole;
  if (whole?.name !== '*' || !id.isObjectPattern()) return undefined;
  const property = children(id, 'properties').find(
    (each) => (each.node as t.ObjectProperty).value === binding.identifier,
  );
  const name = property && keyOf(property);
  return name ? { module: whole.module, name: name === 'default' ? '*' : name } : undefined;
}

/** The import that an expression stands for: `a`, `library.a` or `require('library').a`. */
export function origin(path: NodePath, usedBy?: Binding): Imported | undefined {
  if (path.isIdentifier() || path.isJSXIdentifier()) {
    const binding = path.scope.getBinding(path.node.name);
    if (!binding) return undefined;
    // Following only earlier declarations cannot go round in a circle.
    const isLater = usedBy && (binding.identifier.start ?? 0) >= (usedBy.identifier.start ?? 0);
    return isLater && binding.kind !== 'module' ? undefined : importedAs(binding);
  }
  if (isMember(path) || path.isJSXMemberExpression()) {
    const object = origin(child(path, 'object'), usedBy);
    const name = keyOf(path);
    if (object?.name !== '*' || !name) return undefined;
    return { module: object.module, name: name === 'default' ? '*' : name };
  }
  const module = required(path);
  return module === undefined ? undefined : { module, name: '*' };
}

export function libraryExport(path: NodePath): Export | undefined {
  const imported = origin(path);
  const [, library, deep] = LIBRARY.exec(imported?.module ?? '') ?? [];
  if (!imported || !library) return undefined;
  const name = imported.name === '*' && deep !== 'index' ? deep : imported.name;
  return name && name !== '*' ? { name, library, isMainEntry: library === 'enfold' } : undefined;
}

const COMPOSERS = [
  /^(redux|@reduxjs\/toolkit|ramda|react-apollo|lodash\/fp):compose$/,
  /^lodash(-es|\/fp)?:flowRight$/,
  /^lodash(-es|\/fp)?\/flowRight(\.js)?:\*$/,
  /^(lodash\/fp\/compose|lodash\.flowright):\*$/,
];

/** Whether an import is another library's right-to-left `compose`. */
export const isOtherCompose = (imported: Imported | undefined): boolean =>
  !!imported && COMPOSERS.some((form) => form.test(`${imported.module}:${imported.name}`));
