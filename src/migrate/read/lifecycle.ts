// How the methods of a `lifecycle` use their `this`.
import type { NodePath } from '@babel/traverse';
import { Unsafe } from '../reasons.js';
import { addMention, noUse, parameterUse } from './propsUse.js';
import type { PropsUse } from './propsUse.js';
import { callOf, children, isAssigned, isFunction, isInside, isThisOrArguments } from './syntax.js';
import { memberRead, ownPaths, ownerOfThis, rangeOf, subtree, valueOf } from './syntax.js';
import type { FunctionPath } from './syntax.js';
import { parameterType, unlessAny } from './types.js';
import { bindingOf, literalKeys, propertyName } from './values.js';

export interface Method {
  name: 'onMount' | 'onUpdate' | 'onUnmount';
  property: NodePath;
  fn: FunctionPath;
  /** Its uses of `this.props` before it first returns or waits. */
  use: PropsUse;
  /** Those after that, by when the props may be others. */
  lateProps: NodePath[];
  /** Its uses of `prevProps`. */
  previous: PropsUse;
  /** The parameter for those. */
  parameter?: NodePath;
  setStates: NodePath[];
  /** Places such as `this.timer`. */
  fields: NodePath[];
}

export interface Spec {
  methods: Method[];
  state?: NodePath;
  /** The type of the props. */
  type?: NodePath;
}

const NAMES: Record<string, Method['name']> = {
  componentDidMount: 'onMount',
  componentDidUpdate: 'onUpdate',
  componentWillUnmount: 'onUnmount',
};

function isLate(path: NodePath, fn: NodePath): boolean {
  if (path.getFunctionParent() !== fn) return true;
  return ownPaths(fn).some((wait) => {
    if (!wait.isAwaitExpression() && !wait.isForOfStatement({ await: true })) return false;
    const loop = wait.find((each) => each.isLoop() && isInside(each, fn) && isInside(path, each));
    return !!loop || rangeOf(wait).end <= rangeOf(path).start;
  });
}

function addThis(method: Method, self: NodePath): void {
  const member = self.parentPath as NodePath;
  const key = self.isThisExpression() ? memberRead(self) : undefined;
  const call = callOf(member);
  if (key === 'props' && !isAssigned(member)) {
    if (isLate(member, method.fn)) method.lateProps.push(member);
    else addMention(method.use, member);
  } else if (
    key === 'setState' &&
    call &&
    children(call, 'arguments').length === 1 &&
    children(call, 'arguments')[0]?.isObjectExpression()
  ) {
    method.setStates.push(member);
  } else if (
    key &&
    !/^(props|state|setState|forceUpdate|context|refs|updater|constructor|render|component[A-Z]\w+)$/.test(
      key,
    )
  ) {
    method.fields.push(member);
  } else {
    throw new Unsafe(
      'instance',
      `A method of lifecycle uses ${key ? `this.${key}` : 'its instance'} in a way that only a class allows.`,
    );
  }
}

function readMethod(property: NodePath, key: string): Method {
  const name = NAMES[key];
  const fn = valueOf(property);
  if (/^(UNSAFE_)?componentWill(Mount|Update|ReceiveProps)$/.test(key)) {
    throw new Unsafe('legacy-lifecycle', `${key} has no hook that runs at the same time.`);
  }
  if (!name) throw new Unsafe('instance', `lifecycle defines ${key}.`);
  if (!isFunction(fn) || fn.node.generator)
    throw new Unsafe('unknown-argument', `${key} is not written in place.`);
  const isUnused = (parameter: NodePath): boolean => bindingOf(parameter)?.referenced === false;
  if (
    !children(fn, 'params')
      .slice(name === 'onUpdate' ? 1 : 0)
      .every(isUnused)
  ) {
    throw new Unsafe('instance', `${key} takes more than the previous props.`);
  }
  const previous = name === 'onUpdate' ? parameterUse(fn) : noUse();
  const method: Method = {
    name,
    property,
    fn,
    previous,
    parameter: name === 'onUpdate' ? children(fn, 'params')[0] : undefined,
    use: noUse(),
    lateProps: [],
    setStates: [],
    fields: [],
  };
  for (const path of subtree(fn)) {
    if (isThisOrArguments(path) && ownerOfThis(path) === fn) addThis(method, path);
  }
  return method;
}

/** `given` is the type of the props, if the link has it as a type argument. */
export function readSpec(spec: NodePath, given?: NodePath): Spec {
  if (!literalKeys(spec))
    throw new Unsafe(
      'unknown-argument',
      'lifecycle is given methods that cannot be read from this file.',
    );
  const properties = children(spec, 'properties');
  const state = properties.find((each) => propertyName(each) === 'state');
  const methods = properties
    .filter((each) => each !== state)
    .map((each) => readMethod(each, propertyName(each) ?? ''));
  const update = methods.find(({ parameter }) => parameter)?.fn;
  const type = unlessAny(given) ?? (update && parameterType(update));
  for (const { use, previous } of methods) use.type = previous.type = type;
  return { methods, type, state: state && valueOf(state) };
}
