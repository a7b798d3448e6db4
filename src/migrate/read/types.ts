// What TypeScript's syntax tells of the props, without a compiler.
import type { NodePath } from '@babel/traverse';
import { child, children, keyOf, variableName } from './syntax.js';

/** `any` says no more than no type does. */
export const unlessAny = (type: NodePath | undefined): NodePath | undefined =>
  type?.isTSType() && !type.isTSAnyKeyword() ? type : undefined;

/** The TypeScript annotation of a name or a pattern. */
export function annotationOf(path: NodePath | undefined): NodePath | undefined {
  const annotation = path && child(path, 'typeAnnotation');
  return annotation?.isTSTypeAnnotation() ? child(annotation, 'typeAnnotation') : undefined;
}

/** The type of a function's parameter, if it means the same outside the function. */
export const parameterType = (fn: NodePath, index = 0): NodePath | undefined =>
  child(fn, 'typeParameters').node
    ? undefined
    : unlessAny(annotationOf(children(fn, 'params')[index]));

function declarationsOf(name: NodePath): NodePath[] {
  return children(name.scope.getProgramParent().path, 'body')
    .map((each) => (each.isExportNamedDeclaration() ? child(each, 'declaration') : each))
    .filter((each) => each.isTSInterfaceDeclaration() || each.isTSTypeAliasDeclaration())
    .filter((each) => variableName(child(each, 'id')) === variableName(name));
}

/** Whether a type has that key, or nothing if this file does not show it. */
export function hasKey(type: NodePath, key: string, seen: NodePath[] = []): boolean | undefined {
  const anyOf = (parts: NodePath[]): boolean | undefined => {
    const answers = parts.map((part) => hasKey(part, key, [...seen, type]));
    return answers.includes(true) || (answers.includes(undefined) ? undefined : false);
  };
  const named = (name: NodePath): boolean | undefined => {
    const declarations = declarationsOf(name);
    return declarations.length > 0 ? anyOf(declarations) : undefined;
  };
  if (seen.includes(type)) return undefined;
  if (type.isTSPropertySignature() || type.isTSMethodSignature()) return keyOf(type) === key;
  if (type.isTSTypeLiteral()) return anyOf(children(type, 'members'));
  if (type.isTSIntersectionType()) return anyOf(children(type, 'types'));
  if (type.isTSTypeAliasDeclaration()) return anyOf([child(type, 'typeAnnotation')]);
  if (type.isTSTypeReference()) return named(child(type, 'typeName'));
  if (type.isTSExpressionWithTypeArguments()) return named(child(type, 'expression'));
  if (!type.isTSInterfaceDeclaration()) return undefined;
  const parents = type.node.extends ? children(type, 'extends') : [];
  return anyOf([...children(type, 'body.body'), ...parents]);
}
