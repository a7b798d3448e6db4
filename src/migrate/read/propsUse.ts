import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { callOf, child, children, isAssigned, isFunction, isMember } from './syntax.js';
import { isThisOrArguments, keyOf, ownerOfThis, subtree } from './syntax.js';
import { variableName } from './syntax.js';
import type { FunctionPath } from './syntax.js';
import { annotationOf, parameterType, unlessAny } from './types.js';
import { bindingOf, resolve } from './values.js';

/** A place that stands for one prop: `props.a`, or `a` after `{ a }`. */
export interface Read {
  key: string;
  path: NodePath;
}

/** A pattern that takes the props apart, as a parameter or in a declaration. */
export interface Pattern {
  path: NodePath;
  declaration?: NodePath;
  /** Its properties that rename, nest or have a default, and so must still be written. */
  kept: NodePath[];
  /** It has a rest or a computed key, and so needs the whole object. */
  isWhole: boolean;
}

/** How some code uses its props. */
export interface PropsUse {
  reads: Read[];
  patterns: Pattern[];
  /** Places that need the object itself. */
  whole: NodePath[];
  /** The variables that `reads` make needless. */
  aliases: Binding[];
  /** The code cannot be seen, and may do anything. */
  isHidden: boolean;
  /** The type that TypeScript gave to these props. */
  type?: NodePath;
  /** Whatever types it has do not come from the chain, and so cannot be lost with it. */
  needsNoType?: boolean;
}

export const noUse = (): PropsUse => ({
  reads: [],
  patterns: [],
  whole: [],
  aliases: [],
  isHidden: false,
});

export const hiddenUse = (): PropsUse => ({ ...noUse(), isHidden: true });

/** The props go to code that has types of its own, such as another component. */
export const passedOn = (): PropsUse => ({ ...hiddenUse(), needsNoType: true });

export const usesWhole = (use: PropsUse): boolean =>
  use.isHidden || use.whole.length > 0 || use.patterns.some((pattern) => pattern.isWhole);

/** The keys that are bound under another name, where their uses are not followed. */
export const keptKeys = (use: PropsUse): string[] =>
  use.patterns.flatMap(({ kept }) => kept.flatMap((property) => keyOf(property) ?? []));

export const keysRead = (use: PropsUse): string[] => [
  ...new Set([...use.reads.map(({ key }) => key), ...keptKeys(use)]),
];

/** Every place that names a variable, with its declaration and closing tags. */
export const mentionsOf = (binding: Binding): NodePath[] =>
  subtree(binding.scope.path).filter(
    (path) =>
      variableName(path) === binding.identifier.name &&
      path.scope.getBinding(binding.identifier.name) === binding,
  );

const usesOf = (binding: Binding): NodePath[] =>
  mentionsOf(binding).filter((path) => path.node !== binding.identifier);

function addPattern(use: PropsUse, path: NodePath, declaration?: NodePath): void {
  const properties = children(path, 'properties');
  const isWhole = properties.some((property) => keyOf(property) === undefined);
  const kept: NodePath[] = [];
  for (const property of isWhole ? [] : properties) {
    const key = keyOf(property) ?? '';
    const isPlain = child(property, 'value').isIdentifier({ name: key });
    const binding = isPlain ? property.scope.getBinding(key) : undefined;
    if (binding?.constant) {
      use.aliases.push(binding);
      use.reads.push(...usesOf(binding).map((each) => ({ key, path: each })));
    } else {
      kept.push(property);
    }
  }
  use.patterns.push({ path, declaration, kept, isWhole });
}

/** Adds a place where the props object is named. */
export function addMention(use: PropsUse, path: NodePath): void {
  const parent = path.parentPath as NodePath;
  const key = path.key === 'object' && isMember(parent) ? keyOf(parent) : undefined;
  const isObjectMethod = !!key && key in Object.prototype && !!callOf(parent);
  if (key !== undefined && !isAssigned(parent) && !isObjectMethod) {
    use.reads.push({ key, path: parent });
    return;
  }
  const id = path.key === 'init' ? child(parent, 'id') : undefined;
  const declaration = parent.parentPath as NodePath<t.VariableDeclaration>;
  const isAlone = id && declaration.inList && declaration.node.declarations.length === 1;
  if (isAlone && id.isObjectPattern() && !id.node.typeAnnotation) addPattern(use, id, declaration);
  else use.whole.push(path);
}

export function mentionsUse(paths: NodePath[]): PropsUse {
  const use = noUse();
  for (const path of paths) addMention(use, path);
  return use;
}

/** How a function uses one of its parameters. */
export function parameterUse(fn: FunctionPath, index = 0): PropsUse {
  const use = noUse();
  const all = children(fn, 'params');
  const isArguments = (path: NodePath): boolean =>
    path.isIdentifier({ name: 'arguments' }) && ownerOfThis(path) === fn;
  if (subtree(fn).some(isArguments)) return hiddenUse();
  if (all.slice(0, index + 1).some((each) => each.isRestElement())) return hiddenUse();
  const parameter = all[index];
  if (!parameter) return use;
  if (parameter.isObjectPattern()) {
    addPattern(use, parameter);
    return use;
  }
  const binding = parameter.isIdentifier() && fn.scope.getOwnBinding(parameter.node.name);
  if (!binding || !binding.constant) return hiddenUse();
  use.aliases.push(binding);
  for (const mention of usesOf(binding)) addMention(use, mention);
  return use;
}

/** An argument that is called with the props. */
export interface PropsFunction {
  path: NodePath;
  /** Its code, if that is in this file. */
  source?: FunctionPath;
  /** The same, if it is written in place and its body can stand without its signature. */
  movable?: FunctionPath;
  use: PropsUse;
}

export const isAnnotated = (path: NodePath | undefined): boolean =>
  !!(path?.node as t.Identifier | undefined)?.typeAnnotation;

function canLoseSignature(fn: FunctionPath): boolean {
  const { async, generator, returnType, typeParameters, params } = fn.node;
  if (async || generator || returnType || typeParameters || params.length > 1) return false;
  if (fn.node.body.type === 'BlockStatement' && fn.node.body.directives.length > 0) return false;
  const name = fn.isFunctionExpression() && fn.node.id?.name;
  const callsItself = name && fn.scope.getOwnBinding(name)?.referenced;
  const hasThis = subtree(fn).some((path) => isThisOrArguments(path) && ownerOfThis(path) === fn);
  return !callsItself && !hasThis;
}

/** `given` is the type of the props, if the link has it as a type argument. */
export function readPropsFunction(path: NodePath, given?: NodePath): PropsFunction {
  const source = resolve(path);
  const type = unlessAny(given);
  if (!isFunction(source)) return { path, use: { ...passedOn(), type } };
  const declared = bindingOf(path)?.path;
  const use = annotationOf(declared?.isVariableDeclarator() ? child(declared, 'id') : undefined)
    ? { ...parameterUse(source), type, needsNoType: true }
    : { ...parameterUse(source), type: type ?? parameterType(source) };
  const isMovable = source === path && !use.isHidden && canLoseSignature(source);
  const isPlain = isMovable && !isAnnotated(children(source, 'params')[0]);
  return { path, source, use, movable: isPlain ? source : undefined };
}

/** Lets a function of TypeScript move too. Its annotation lives on as the type of the props. */
export function withoutAnnotation(fn: PropsFunction): PropsFunction {
  const { path, source, use } = fn;
  const canMove =
    source === path && parameterType(source) && !use.isHidden && canLoseSignature(source);
  return canMove ? { ...fn, movable: source } : fn;
}
