// Finds the code that does more with a component than render it, and where that component is from.
import type { NodePath } from '@babel/traverse';
import type { Reliance } from '../types.js';
import { isCompose } from './links.js';
import { calleeName, child, children, isAssigned, isCall, isFunction } from './syntax.js';
import { isMember, keyOf, returnsOf, subtree, uncast, valueOf, variableName } from './syntax.js';
import { outcomesOf, resolve } from './values.js';

/** A component, as the code that relies on it names it. */
export interface Use {
  component: NodePath;
  reliance: Reliance;
}

/** `connect(..., { withRef: true })` and its like. */
export const asksForInstance = (hoc: NodePath): boolean =>
  subtree(hoc).some(
    (each) =>
      each.isObjectProperty() &&
      /^(withRef|forwardRef)$/.test(keyOf(each) ?? '') &&
      !child(each, 'value').isBooleanLiteral({ value: false }),
  );

/** What a prop of that name asks of the component that is given it. */
function askedBy(prop: string | undefined): Reliance | undefined {
  if (prop === 'ref') return 'ref';
  return /^(innerRef|wrappedComponentRef)$/.test(prop ?? '') ? 'inner-ref' : undefined;
}

function usesAt(path: NodePath): [NodePath | undefined, Reliance | undefined][] {
  if (path.isJSXAttribute()) {
    const name = String(path.node.name.name);
    const isRenderProp = /^render/.test(name) && path.node.value?.type === 'JSXExpressionContainer';
    return isRenderProp
      ? [[child(path, 'value.expression'), 'call']]
      : [[child(path.parentPath, 'name'), askedBy(name)]];
  }
  if (path.isClass() && path.node.superClass) return [[child(path, 'superClass'), 'extends']];
  if (isMember(path) && keyOf(path) === 'defaultProps') {
    return [[child(path, 'object'), isAssigned(path) ? 'sets-defaults' : 'reads-defaults']];
  }
  if (!isCall(path)) return [];
  const callee = child(path, 'callee');
  const [first, second] = children(path, 'arguments');
  if (calleeName(callee) === 'createElement' && second?.isObjectExpression()) {
    return children(second, 'properties').map((each) => [first, askedBy(keyOf(each))]);
  }
  if (/^[A-Z]/.test(variableName(callee) ?? '')) return [[callee, 'call']];
  return isCall(callee) && !isCompose(callee) && asksForInstance(callee) ? [[first, 'ref']] : [];
}

export const findUses = (program: NodePath): Use[] =>
  subtree(program)
    .flatMap(usesAt)
    .flatMap(([component, reliance]) => (component && reliance ? [{ component, reliance }] : []));

const PASSES_REF_ON = /^(memo|lazy|styled|observer|hot|createAnimatedComponent)$/;

function directSources(path: NodePath, reliance: Reliance): NodePath[] {
  const name = variableName(path);
  if (name) {
    const binding = path.scope.getBinding(name);
    const declared = binding?.path;
    const assigned = (binding?.constantViolations ?? [])
      .filter((each) => each.isAssignmentExpression())
      .map((each) => child(each, 'right'));
    const isPlain = declared?.isVariableDeclarator() && declared.node.id === binding?.identifier;
    if (isPlain && declared.node.init) return [child(declared, 'init'), ...assigned];
    return declared?.isFunctionDeclaration() ? [declared] : assigned;
  }
  // An enhancer or a factory stands for what it makes.
  if (isFunction(path)) return returnsOf(path).flatMap((each) => each ?? []);
  if (path.isTaggedTemplateExpression()) return [child(path, 'tag')];
  if (isCall(path)) {
    const callee = child(path, 'callee');
    const inner = children(path, 'arguments');
    if (reliance === 'inner-ref') return [callee, ...inner];
    const passesOn =
      isCompose(path) || (reliance === 'ref' && PASSES_REF_ON.test(calleeName(callee)));
    return [callee, ...inner.slice(0, passesOn ? 1 : 0)];
  }
  if (isMember(path) || path.isJSXMemberExpression()) {
    const [object] = directSources(child(path, 'object'), reliance).map((each) => resolve(each));
    const properties = object?.isObjectExpression() ? children(object, 'properties') : [];
    const key = keyOf(path);
    return properties.filter((each) => !key || keyOf(each) === key).map(valueOf);
  }
  return outcomesOf(path);
}

/** Every expression of the file that the component of a use may be, or be made by. */
export function sourcesOf({ component, reliance }: Use): NodePath[] {
  const found = new Set([uncast(component)]);
  for (const path of found) {
    for (const source of directSources(path, reliance)) found.add(uncast(source));
  }
  return [...found];
}
