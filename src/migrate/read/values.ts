// What can be told of an expression without running it.
import type { Binding, NodePath } from '@babel/traverse';
import { isInside, variableName } from './syntax.js';
import { callOf, child, children, isAssigned, isCall, isFunction } from './syntax.js';
import { isMember, keyOf, memberRead, returnsOf, subtree, uncast } from './syntax.js';

const CONSTANT_CASE = /^[A-Z][A-Z\d_]+$/;
const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/;

export const bindingOf = (path: NodePath): Binding | undefined =>
  path.isIdentifier() ? path.scope.getBinding(path.node.name) : undefined;

/** Babel counts an import as an assignment. */
export const isConstant = (binding: Binding): boolean =>
  binding.constant || binding.kind === 'module';

/** Whether a variable that is set again is named anywhere in `path`. */
export const namesVariable = (path: NodePath): boolean =>
  subtree(path).some((each) => {
    const binding = variableName(each) ? bindingOf(each) : undefined;
    return !!binding && !isConstant(binding) && !isInside(binding.path, path);
  });

function isChangedAt(reference: NodePath): boolean {
  const { parentPath: parent } = reference;
  if (!parent) return false;
  if (reference.key === 0 && isCall(parent)) return keyOf(child(parent, 'callee')) === 'assign';
  if (reference.key !== 'object') return false;
  return isAssigned(parent) || (!!callOf(parent) && MUTATORS.test(memberRead(reference) ?? ''));
}

/** Follows names to the expression or function that they were given in this file. */
export function resolve(given: NodePath, seen = new Set<Binding>()): NodePath {
  const path = uncast(given);
  const binding = bindingOf(path);
  if (!binding?.constant || seen.has(binding)) return path;
  if (binding.path.isFunctionDeclaration()) return binding.path;
  if (!binding.path.isVariableDeclarator() || binding.path.node.id !== binding.identifier) {
    return path;
  }
  if (!binding.path.node.init) return path;
  const value = resolve(child(binding.path, 'init'), seen.add(binding));
  return !isFunction(value) && binding.referencePaths.some(isChangedAt) ? path : value;
}

export function stringOf(given: NodePath): string | undefined {
  const path = resolve(given);
  if (path.isStringLiteral()) return path.node.value;
  const isPlain = path.isTemplateLiteral() && path.node.expressions.length === 0;
  return isPlain ? path.node.quasis[0]?.value.cooked : undefined;
}

export function stringsOf(given: NodePath): string[] | undefined {
  const path = resolve(given);
  if (!path.isArrayExpression()) return undefined;
  const strings = children(path, 'elements').map((each) => each.node && stringOf(each));
  return strings.every((each): each is string => typeof each === 'string') ? strings : undefined;
}

export function isLiteral(path: NodePath): boolean {
  if (path.isUnaryExpression()) return isLiteral(child(path, 'argument'));
  if (path.isTemplateLiteral()) return path.node.expressions.length === 0;
  if (path.isIdentifier()) return /^(undefined|NaN|Infinity)$/.test(path.node.name);
  return /^(String|Numeric|Boolean|Null|BigInt)Literal$/.test(path.type);
}

/** A name in capitals, or a member of one: taken for data that never changes. */
function isNamedConstant(path: NodePath): boolean {
  if (path.isIdentifier()) return CONSTANT_CASE.test(path.node.name) && isFixed(path);
  const key = isMember(path) ? keyOf(path) : undefined;
  if (!key) return false;
  const object = child(path, 'object');
  return isNamedConstant(object) || (CONSTANT_CASE.test(key) && isFixed(object));
}

/** Whether evaluating it later, or again, gives the very same value. */
export function isFixed(given: NodePath): boolean {
  const path = uncast(given);
  if (isLiteral(path)) return true;
  const binding = bindingOf(path);
  if (binding) return isConstant(binding);
  return isNamedConstant(path) || (operandsOf(path)?.every(isFixed) ?? false);
}

/** The parts of an operator's expression, which creates no object of its own. */
export function operandsOf(path: NodePath): NodePath[] | undefined {
  const get = (...keys: string[]): NodePath[] => keys.map((key) => child(path, key));
  if (path.isBinaryExpression() || path.isLogicalExpression()) return get('left', 'right');
  if (path.isConditionalExpression()) return get('test', 'consequent', 'alternate');
  if (path.isUnaryExpression() && path.node.operator !== 'delete') return get('argument');
  return path.isTemplateLiteral() ? children(path, 'expressions') : undefined;
}

/** The expressions of which `a ? b : c` or `b || c` gives one. */
export function outcomesOf(given: NodePath): NodePath[] {
  const path = uncast(given);
  const chooses = path.isConditionalExpression() || path.isLogicalExpression();
  return chooses ? (operandsOf(path) ?? []).slice(-2).flatMap(outcomesOf) : [path];
}

/** A primitive, or an object that is made on the spot. */
const isPrimitiveOrNew = (path: NodePath): boolean =>
  isLiteral(path) ||
  /^(Object|Array|Binary|Unary|New)Expression$|^(Template|RegExp)Literal$|^JSX/.test(path.type);

export const isNeverFunction = (given: NodePath): boolean =>
  outcomesOf(resolve(given)).every((each) => {
    const value = resolve(each);
    return isPrimitiveOrNew(value) || (!isFunction(value) && isNamedConstant(each));
  });

/** Whether a setter's argument cannot be the old object, changed in place. */
export function isNeverSameObject(given: NodePath): boolean {
  const path = uncast(given);
  if (isFunction(path)) return returnsOf(path).every((each) => !each || isNeverSameObject(each));
  return outcomesOf(path).every((each) => {
    const isField = isMember(each) && /^(value|checked)$/.test(keyOf(each) ?? '');
    if (isField) return /^(target|currentTarget)$/.test(keyOf(child(each, 'object')) ?? '');
    const value = resolve(each);
    return (
      isPrimitiveOrNew(each) || isLiteral(value) || /^(Binary|Unary)Expression$/.test(value.type)
    );
  });
}

/** Whether a setter's argument surely differs from the old value. */
export const isNewObject = (given: NodePath): boolean => {
  const path = uncast(given);
  const results = isFunction(path) ? returnsOf(path) : [path];
  const isNew = (each: NodePath): boolean => /^(Object|Array)Expression$/.test(each.type);
  return results.length > 0 && results.every((each) => each && outcomesOf(each).every(isNew));
};

const ACTIONS = /^((Optional)?Call|New|Assignment|Update|Await|Yield|TaggedTemplate)Expression$/;

/** Whether evaluating it may do something. A function is only created, unless `isCalled`. */
export function hasEffects(path: NodePath, isCalled = false): boolean {
  const scope = isCalled ? path : path.getFunctionParent();
  return subtree(path).some(
    (each) => ACTIONS.test(each.type) && each.getFunctionParent() === scope,
  );
}

/** The statement that declares what `reference` names, if nothing else uses or exports it. */
export function soleDeclaration(reference: NodePath): NodePath | undefined {
  const binding = bindingOf(reference);
  if (!binding?.constant || binding.references !== 1) return undefined;
  if (binding.scope !== reference.scope) return undefined;
  const { path } = binding;
  const statement = path.isVariableDeclarator() ? path.parentPath : path;
  if (!statement.inList || !/^(Function|Variable)Declaration$/.test(statement.type)) return;
  if (!path.isVariableDeclarator()) return statement;
  const { id, init } = path.node;
  const isPlain = id.type === 'Identifier' && !id.typeAnnotation && init;
  return isPlain && children(statement, 'declarations').length === 1 ? statement : undefined;
}

/** The keys of an object literal that has no spread, accessor or computed key. */
export function literalKeys(path: NodePath): string[] | undefined {
  if (!path.isObjectExpression()) return undefined;
  const keys = children(path, 'properties').map((property) =>
    property.isObjectProperty() || isFunction(property) ? propertyName(property) : undefined,
  );
  return keys.every((key): key is string => key !== undefined) ? keys : undefined;
}

/** As `keyOf`, and also for `{ [NAME]: a }` where the name is a string of this file. */
export const propertyName = (property: NodePath): string | undefined =>
  keyOf(property) ?? (property.isSpreadElement() ? undefined : stringOf(child(property, 'key')));
