import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';

export interface Range {
  start: number;
  end: number;
}

export type FunctionPath = NodePath<
  t.ArrowFunctionExpression | t.FunctionExpression | t.FunctionDeclaration | t.ObjectMethod
>;

export function rangeOf({ node }: NodePath): Range {
  return { start: node.start ?? 0, end: node.end ?? 0 };
}

export const contains = (outer: Range, inner: Range): boolean =>
  outer.start <= inner.start && inner.end <= outer.end;

export const isInside = (path: NodePath, outer: NodePath): boolean =>
  contains(rangeOf(outer), rangeOf(path));

export const child = (path: NodePath, key: string): NodePath => path.get(key) as NodePath;
export const children = (path: NodePath, key: string): NodePath[] => path.get(key) as NodePath[];

const CASTS = /^(TypeCast|TSAs|TSSatisfies|TSNonNull)Expression$|^TSTypeAssertion$/;

/** The expression inside any type casts. */
export const uncast = (path: NodePath): NodePath =>
  CASTS.test(path.type) ? uncast(child(path, 'expression')) : path;

/** The expression with the type casts around it. */
export const withCasts = (path: NodePath): NodePath =>
  path.parentPath && CASTS.test(path.parentPath.type) ? withCasts(path.parentPath) : path;

export const isFunction = (path: NodePath): path is FunctionPath =>
  /^((Arrow)?FunctionExpression|FunctionDeclaration)$/.test(path.type) ||
  path.isObjectMethod({ kind: 'method' });

export const isMember = (path: NodePath | null): boolean =>
  /^(Optional)?MemberExpression$/.test(path?.type ?? '');

export const isCall = (path: NodePath | null): boolean =>
  /^(Optional)?CallExpression$/.test(path?.type ?? '');

/** The call of which `path` is the callee. */
export const callOf = (path: NodePath): NodePath | undefined =>
  path.key === 'callee' && isCall(path.parentPath) ? (path.parentPath ?? undefined) : undefined;

/** The name in `a.name`, `a['name']`, `{ name: a }` or `{ name() {} }`. */
export function keyOf(path: NodePath): string | undefined {
  const node = path.node as { computed?: boolean; key?: t.Node; property?: t.Node };
  const key = node.key ?? node.property;
  if (key?.type === 'StringLiteral') return key.value;
  if (node.computed) return undefined;
  return key?.type === 'Identifier' || key?.type === 'JSXIdentifier' ? key.name : undefined;
}

/** The name of the member that is read from `path`, if one is. */
export const memberRead = (path: NodePath): string | undefined =>
  path.key === 'object' && path.parentPath ? keyOf(path.parentPath) : undefined;

export const isAssigned = (path: NodePath): boolean =>
  (path.key === 'left' && path.parent.type === 'AssignmentExpression') ||
  path.parent.type === 'UpdateExpression' ||
  (path.parent.type === 'UnaryExpression' && path.parent.operator === 'delete');

/** The value of an object's property, or the method itself. */
export const valueOf = (property: NodePath): NodePath =>
  property.isObjectProperty() ? child(property, 'value') : property;

/** `path` and all below it, in the order of the text. */
export function subtree(path: NodePath): NodePath[] {
  const known: NodePath[] | undefined = path.getData('subtree');
  if (known) return known;
  const all = [path];
  path.traverse({
    enter(inner) {
      all.push(inner);
    },
  });
  return path.setData('subtree', all);
}

/** What lies in `fn` and in no function inside it. */
export const ownPaths = (fn: NodePath): NodePath[] =>
  subtree(fn).filter((path) => path !== fn && path.getFunctionParent() === fn);

/** What `fn` returns, with `undefined` for a bare `return`. */
export function returnsOf(fn: NodePath): (NodePath | undefined)[] {
  const body = child(fn, 'body');
  if (!body.isBlockStatement()) return [body];
  return ownPaths(fn)
    .filter((path) => path.isReturnStatement())
    .map((path) => (child(path, 'argument').node ? child(path, 'argument') : undefined));
}

/** The function or class that gives a `this` or an `arguments` its value. */
export const ownerOfThis = (path: NodePath): NodePath | null =>
  path.findParent(
    (parent) =>
      (parent.isFunction() && !parent.isArrowFunctionExpression()) || parent.isClassBody(),
  );

export const isThisOrArguments = (path: NodePath): boolean =>
  path.isThisExpression() ||
  path.isJSXIdentifier({ name: 'this' }) ||
  path.isIdentifier({ name: 'arguments' });

/** The name of a variable that `path` declares, reads or sets. */
export function variableName(path: NodePath): string | undefined {
  const { node } = path;
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return undefined;
  if (node.type === 'JSXIdentifier') {
    const isTag = /^JSX(Opening|Closing)Element$/.test(path.parent.type);
    return (isTag && /^[^a-z]/.test(node.name)) || path.key === 'object' ? node.name : undefined;
  }
  if (path.key === 'right' && path.parent.type === 'TSQualifiedName') return undefined;
  const isLabel = /^(key|property|label|imported|exported)$/.test(String(path.key));
  return isLabel && !(path.parent as t.MemberExpression).computed ? undefined : node.name;
}

/** The last name in `a`, `b.a` or `a(1)(2)`. */
export function calleeName(path: NodePath): string {
  const callee = uncast(path);
  if (isCall(callee)) return calleeName(child(callee, 'callee'));
  return variableName(callee) ?? keyOf(callee) ?? '';
}

export function typeArguments(call: NodePath): NodePath[] {
  const list = [child(call, 'typeParameters'), child(call, 'typeArguments')].find((p) => p.node);
  return list ? children(list, 'params') : [];
}
