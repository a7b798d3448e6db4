import type { NodePath } from '@babel/traverse';
import type { Rule } from '../plan/step.js';
import type { Link } from '../read/links.js';
import { isRepeatable, resultKeys } from '../read/mapper.js';
import { neededKeys } from '../read/presence.js';
import { keysRead, readPropsFunction, usesWhole } from '../read/propsUse.js';
import type { PropsFunction } from '../read/propsUse.js';
import { callOf, child, children, isFunction, returnsOf, valueOf } from '../read/syntax.js';
import { literalKeys, resolve, stringsOf } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import type { Body } from '../write/Body.js';
import { array, block, call, code, indent, object } from '../write/code.js';
import type { Code } from '../write/code.js';
import { onPurpose } from '../write/dependencies.js';
import { arrowResult, callOn, thunk } from '../write/functions.js';
import type { Naming } from '../write/functions.js';
import { move } from '../write/move.js';
import { declaredType } from '../write/propsType.js';
import { addResult, otherName } from '../write/results.js';
import { argument, functionType, testType, unknownArgument } from './arguments.js';
import { mapperStep } from './withProps.js';

/** The one property of `(props) => ({ total: ... })`. */
function soleProperty({ movable, use }: PropsFunction): NodePath | undefined {
  const result = movable && child(movable, 'body');
  const needsStatements = use.patterns.some(({ kept, isWhole }) => isWhole || kept.length > 0);
  if (!result || needsStatements || literalKeys(result)?.length !== 1) return undefined;
  return children(result, 'properties').find((each) => each.isObjectProperty());
}

/** When the mapper runs again. */
interface Trigger {
  keys: string[];
  /** Those that may go from missing to `undefined`, which counts as a change. */
  optional: string[];
}

function memo(body: Body, compute: Code, trigger: Trigger, { use, movable }: PropsFunction): Code {
  const { output, props } = body;
  const { keys } = trigger;
  const tests = trigger.optional.flatMap((key) => {
    const test = props.has(key);
    return test ? [body.declare(body.variable(`has-${key}`), test)] : [];
  });
  const watched = keys.map((key) => props.read(key));
  for (const variable of watched) variable.isPassedOn = true;
  const read = keysRead(use);
  // The lint rule takes `props.format()` for a use of all the props.
  for (const { key, path } of use.reads)
    if (movable && callOf(path)) props.read(key).isNamed = true;

  const ignored = read.filter((key) => !keys.includes(key) && !props.isReactSetter(key));
  const needsStatements = use.patterns.some(({ kept }) => kept.length > 0);
  const isExact =
    movable &&
    !usesWhole(use) &&
    !needsStatements &&
    ignored.length + tests.length === 0 &&
    keys.every((key) => read.includes(key));
  if (isExact) return call(output.react('useMemo'), compute, array(watched));
  const even =
    tests.length > 0 ? '.\n// A missing prop that becomes undefined is such a change' : '';
  const reason =
    keys.length > 0
      ? `only a change of ${keys.join(' or ')} computes this again${even}`
      : 'this is computed once';
  const list = array([...watched, ...tests]);
  const lines = ['\n', compute, ',\n', onPurpose(output, reason), '\n', list];
  return [output.react('useMemo'), { kind: 'align', body: ['(', indent(lines), '\n)'] }];
}

function triggerOf(keys: string[], present: string[], mapper: PropsFunction): Trigger {
  const unique = [...new Set(keys)];
  const isSameAgain =
    isRepeatable(mapper) && keysRead(mapper.use).every((key) => keys.includes(key));
  const there = [...present, ...neededKeys(mapper)];
  return {
    keys: unique,
    optional: isSameAgain ? [] : unique.filter((key) => !there.includes(key)),
  };
}

function writeForKeys(
  body: Body,
  link: Link,
  trigger: Trigger,
  mapper: PropsFunction,
  naming: Naming,
): void {
  const property = naming.type ? undefined : soleProperty(mapper);
  const names = resultKeys(mapper.source);
  if (!property || !names?.[0]) {
    return addResult(
      body,
      memo(body, thunk(body, mapper, naming), trigger, mapper),
      names,
      link.path,
    );
  }
  const value = arrowResult(body.output, valueOf(property), move(body, mapper.path, mapper.use));
  const variable = body.variable(names[0], otherName(names[0], false));
  body.declare(variable, memo(body, ['() => ', value], trigger, mapper), link.path, true);
  body.props.set(names[0], variable);
}

/** A test sees the props of the last render, whether or not that one computed anything. */
function writeForTest(
  body: Body,
  link: Link,
  test: PropsFunction,
  mapper: PropsFunction,
  naming: Naming,
): void {
  const { output, hoists, props } = body;
  const isStale = hoists.once(
    `shouldUpdate${hoists.subject}Props`,
    test.path,
    testType(output, link, 1),
  );
  const { isTyped } = hoists.typing;
  const { whole } =
    isTyped && test.use.type ? props.as(declaredType(output, test.use.type)) : props.whole();
  const compute = hoists.once(naming.name, mapper.path, naming.type);
  const type = isTyped
    ? code`{ props: typeof ${whole}; result: ReturnType<typeof ${compute}> } | null`
    : 'any';
  const cast = isTyped && !test.use.type ? ' as never' : '';
  const last = body.variable('lastRender');
  body.declare(last, [output.react('useRef'), output.typed('<', type, '>'), '(null)'], link.path);
  const choice = [
    code`\n? ${callOn(body, compute, mapper, naming.type)}`,
    code`\n: ${last}.current.result`,
  ];
  const value = code`!${last}.current || ${call(isStale, [last, '.current.props', cast], [whole, cast])}${indent(choice)}`;
  const bag = body.declareBag(body.bag('derivedProps'), value);
  const record = object([output.property('props', whole), output.property('result', bag.whole)]);
  const remember = ['() => ', block([output.statement(last, '.current = ', record)])];
  if (output.mayUseLayoutEffect) {
    body.add(output.statement(call(output.react('useLayoutEffect'), remember)));
  } else {
    const name = body.declare(body.variable('remember'), remember);
    const callbacks = object(['onMount', 'onUpdate'].map((key) => output.property(key, name)));
    body.add(output.statement(call(output.helper('useLifecycle'), callbacks)));
  }
  props.add({ kind: 'bag', bag, keys: resultKeys(mapper.source) });
}

export const withPropsOnChange: Rule = (link) => {
  const when = argument(link, 0);
  const mapper = readPropsFunction(argument(link, 1), link.types[1]);
  const { source } = mapper;
  if (source && (source.node.async || !returnsOf(source).some((each) => each))) {
    throw new Unsafe(
      'effect-in-render',
      'withPropsOnChange returns no props: it is used as an effect.',
    );
  }
  const keys = stringsOf(when);
  if (!keys && !isFunction(resolve(when))) throw unknownArgument(link, 'keys or a test');

  // It sees two renders' props, so what it reads of one says little.
  const read = readPropsFunction(when, link.types[1]);
  const test = { ...read, use: { ...read.use, isHidden: true } };
  const step = mapperStep(link, mapper);
  return {
    ...step,
    hasHooks: true,
    uses: keys ? step.uses : [mapper.use, test.use],
    isUnrepeatable: !keys,
    write(body, present) {
      const naming = {
        name: `get${body.hoists.subject}Props`,
        type: functionType(body.output, link, 1, 0),
      };
      if (keys) writeForKeys(body, link, triggerOf(keys, present, mapper), mapper, naming);
      else writeForTest(body, link, test, mapper, naming);
    },
  };
};
