// What a function from props to props returns, and what it does on the way.
import type { NodePath } from '@babel/traverse';
import { keptKeys, usesWhole } from './propsUse.js';
import type { PropsFunction } from './propsUse.js';
import {
  child,
  children,
  isCall,
  isFunction,
  keyOf,
  returnsOf,
  uncast,
  valueOf,
} from './syntax.js';
import { isFixed, literalKeys, operandsOf, outcomesOf, propertyName } from './values.js';

/** The one expression that a function returns, if it does so as its last act and nowhere else. */
export function soleResult(fn: NodePath): NodePath | undefined {
  const body = child(fn, 'body');
  if (!body.isBlockStatement()) return body;
  const [result, ...others] = returnsOf(fn);
  const last = children(body, 'body').pop();
  return others.length === 0 && result?.parentPath === last ? result : undefined;
}

/** Every expression that a function may return, or nothing if it may also just end. */
export function allResults(fn: NodePath): NodePath[] | undefined {
  const body = child(fn, 'body');
  const returns = returnsOf(fn);
  const mayEnd = body.isBlockStatement() && !children(body, 'body').pop()?.isReturnStatement();
  const { async, generator } = fn.node as { async?: boolean; generator?: boolean };
  if (mayEnd || async || generator) return undefined;
  return returns.every((each): each is NodePath => !!each)
    ? returns.flatMap(outcomesOf)
    : undefined;
}

/** The keys of the result, if they are always the same. */
export function resultKeys(fn: NodePath | undefined): string[] | undefined {
  const [first, ...others] = (fn && allResults(fn)?.map(literalKeys)) ?? [];
  const isSame = (keys?: string[]): boolean =>
    keys?.length === first?.length && !!keys?.every((key) => first?.includes(key));
  return others.every(isSame) ? first : undefined;
}

/** The keys that an object is seen to have, among any others. */
export const visibleKeys = (path: NodePath): string[] =>
  path.isObjectExpression()
    ? children(path, 'properties').flatMap((each) => propertyName(each) ?? [])
    : [];

/** The keys that the result may be seen to have. */
export const visibleResultKeys = (fn: NodePath | undefined): string[] =>
  (fn ? returnsOf(fn) : []).flatMap((each) => (each ? outcomesOf(each) : [])).flatMap(visibleKeys);

/** Whether running the mapper again on the same props gives the same values and does nothing. */
export function isRepeatable({ source, use }: PropsFunction): boolean {
  if (!source || usesWhole(use) || keptKeys(use).length > 0) return false;
  const result = uncast(child(source, 'body'));
  const isSame = (path: NodePath): boolean =>
    use.reads.some((read) => read.path === path) ||
    isFixed(path) ||
    (operandsOf(path)?.every(isSame) ?? false);
  return (
    !!literalKeys(result) && children(result, 'properties').every((each) => isSame(valueOf(each)))
  );
}

const CALLS_AT_ONCE = /^(forEach|map|flatMap|filter|find|findIndex|some|every|reduce|each)$/;

/** Whether `path` is evaluated by a call of `fn`, and not by a function that it only creates. */
export function runsWith(path: NodePath, fn: NodePath): boolean {
  const inner = path.getFunctionParent();
  if (!inner || inner === fn) return true;
  const parent = inner.parentPath;
  if (isCall(parent)) {
    const isCalled =
      inner.key === 'callee' || CALLS_AT_ONCE.test(keyOf(child(parent, 'callee')) ?? '');
    return isCalled && runsWith(inner, fn);
  }
  const id = parent.isVariableDeclarator() ? parent.node.id : (inner.node as { id?: null }).id;
  const binding = id?.type === 'Identifier' ? parent.scope.getBinding(id.name) : undefined;
  const isOutside = (use: NodePath): boolean =>
    !use.isDescendant(inner) && use.getFunctionParent() === fn;
  return !!binding?.referencePaths.some((use) => use.key === 'callee' && isOutside(use));
}

/** Whether the function may call the prop `key` before it returns. */
export function mayCall({ source, use }: PropsFunction, key: string): boolean {
  if (
    !source ||
    use.isHidden ||
    use.patterns.some((each) => each.isWhole) ||
    keptKeys(use).includes(key)
  )
    return true;
  const places = [
    ...use.whole,
    ...use.reads.filter((read) => read.key === key).map((read) => read.path),
  ];
  return (
    isFunction(source) &&
    places.some(
      (path) => (isCall(path.parentPath) || path.key === 'object') && runsWith(path, source),
    )
  );
}
