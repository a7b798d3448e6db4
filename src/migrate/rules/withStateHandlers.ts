import type { NodePath } from '@babel/traverse';
import type { Rule } from '../plan/step.js';
import type { Link } from '../read/links.js';
import { resultKeys, soleResult, visibleKeys, visibleResultKeys } from '../read/mapper.js';
import { hiddenUse, keysRead, parameterUse, passedOn, usesWhole } from '../read/propsUse.js';
import type { PropsUse } from '../read/propsUse.js';
import { children, isFunction, returnsOf, valueOf } from '../read/syntax.js';
import { takeIn } from '../read/takeIn.js';
import { annotationOf, parameterType, unlessAny } from '../read/types.js';
import { isFixed, isLiteral, literalKeys, outcomesOf, resolve } from '../read/values.js';
import type { Bag } from '../write/Bag.js';
import type { Body } from '../write/Body.js';
import { call, code } from '../write/code.js';
import type { Code } from '../write/code.js';
import { copy, parameterTypes } from '../write/copy.js';
import { propsFor } from '../write/functions.js';
import { hasUntypedPart } from '../write/Hoists.js';
import type { Output } from '../write/Output.js';
import { uncapitalise } from '../write/words.js';
import { argument, checkKeys, typeArgument } from './arguments.js';
import { readInitial } from './withState.js';

interface Updater {
  use: PropsUse;
  /** The function that returns the change, if it is in sight. */
  inner?: NodePath;
}

function readUpdater(property: NodePath, given?: NodePath): Updater {
  const outer = resolve(valueOf(property));
  if (!isFunction(outer)) return { use: { ...passedOn(), type: given } };
  const inner = soleResult(outer);
  const use = parameterUse(outer, 1);
  const readsProps = usesWhole(use) || keysRead(use).length > 0;
  // The updater is copied as it is, so a setter that it reads is not followed.
  return {
    use: readsProps ? { ...hiddenUse(), type: given ?? parameterType(outer, 1) } : use,
    inner: inner && isFunction(inner) ? inner : undefined,
  };
}

/** Whether TypeScript can infer the updater's handler. */
const declaresArguments = ({ inner }: Updater): boolean =>
  !!inner &&
  children(inner, 'params').every((each) => each.isAssignmentPattern() || annotationOf(each));

/** Whether every change that the function returns stays within `keys`. */
const staysWithin = (inner: NodePath | undefined, keys: string[]): boolean =>
  !!inner &&
  returnsOf(inner)
    .flatMap((each) => (each ? outcomesOf(each) : []))
    .every(
      (change) => isLiteral(change) || literalKeys(change)?.every((key) => keys.includes(key)),
    );

/** What `withStateHandlers<State, Updaters, Props>` makes of each of its parts. */
function declaredTypes(
  output: Output,
  link: Link,
): Record<'value' | 'fn' | 'updaters' | 'props', Code> | undefined {
  const [value, all, props = 'object'] = [0, 1, 2].map((index) =>
    typeArgument(output, link, index),
  );
  if (!value || !all) return undefined;
  const updaters = code`{ [Name in keyof ${all}]: (state: ${value}, props: ${props}) => ${all}[Name] }`;
  return { value, fn: code`(props: ${props}) => ${value}`, updaters, props };
}

/** `const [state, handlers] = useStateHandlers(...)` */
export function declareStateHandlers(
  body: Body,
  args: Code[],
  origin: NodePath,
  types: Code = '',
): [Bag, Bag] {
  const { output } = body;
  const [state, handlers] = [body.bag('state', 'ownState'), body.bag('stateHandlers')];
  const hook = call([output.helper('useStateHandlers'), types], ...args);
  body.statements.push({
    origin,
    settle: () => [state, handlers].forEach((bag) => bag.settle(true)),
    lines: () => [
      output.statement(
        'const [',
        state.target(),
        handlers.isUsed ? [', ', handlers.target()] : '',
        '] = ',
        hook,
      ),
      ...state.unpacking(),
      ...handlers.unpacking(),
    ],
  });
  return [state, handlers];
}

/** It stays one state: split up, its parts would change in separate renders before React 18. */
export const withStateHandlers: Rule = (link) => {
  const declarations: NodePath[] = [];
  const first = argument(link, 0);
  const given = takeIn(argument(link, 1), declarations);
  const map = resolve(given);
  const names = literalKeys(map);
  const propsType = unlessAny(link.types[2]);
  const updaters: Updater[] = names
    ? children(map, 'properties').map((each) => readUpdater(each, propsType))
    : [{ use: { ...passedOn(), type: propsType } }];

  const initial = readInitial(first, propsType);
  const start = resolve(first);
  const firstKeys = isFunction(start) ? resultKeys(start) : literalKeys(start);
  const keys =
    firstKeys && updaters.every(({ inner }) => staysWithin(inner, firstKeys))
      ? firstKeys
      : undefined;
  const seen = [
    ...(isFunction(start) ? visibleResultKeys(start) : visibleKeys(start)),
    ...updaters.flatMap(({ inner }) => visibleResultKeys(inner)),
  ];
  checkKeys(link, [...(names ?? []), ...seen]);

  const isMadeOf = (path: NodePath, test: (value: NodePath) => boolean): boolean =>
    !!literalKeys(path) && children(path, 'properties').every((each) => test(valueOf(each)));

  return {
    kind: 'step',
    link,
    role: 'State',
    ...initial.traits,
    uses: [...initial.traits.uses, ...updaters.map(({ use }) => use)],
    declarations,
    provides: [...(keys ?? []), ...(names ?? [])],
    actions: names,
    isOpen: !keys,
    hasHooks: true,
    hasState: true,
    write(body) {
      const { output, hoists, props } = body;
      const types = declaredTypes(output, link);
      const [state = ''] = isMadeOf(first, isFixed)
        ? [copy(output, first)]
        : initial.write(body, 'state', types);
      const { isTyped, isChecked } = hoists.typing;
      const isInPlace = !types && isMadeOf(given, (value) => isFunction(value) || isFixed(value));
      const canInfer = isInPlace && !hasUntypedPart(first) && updaters.every(declaresArguments);
      const isInferred = isTyped && isChecked && canInfer;
      const changes = isInPlace
        ? copy(output, given, isInferred ? [] : parameterTypes(output, given))
        : hoists.once(`${uncapitalise(hoists.subject)}Updaters`, given, types?.updaters);
      const loose = isInferred ? '' : output.typed('<any, any, any>');
      const reader = [
        ...(initial.isEither ? initial.traits.uses : []),
        ...updaters.map(({ use }) => use),
      ].find((use) => use.isHidden);
      const [values, handlers] = declareStateHandlers(
        body,
        [state, changes, ...(reader ? [propsFor(body, { path: given, use: reader })] : [])],
        link.path,
        types && isTyped ? code`<${types.value}, typeof ${changes}, ${types.props}>` : loose,
      );
      for (const name of names ?? []) handlers.field(name).isStable = true;
      props.add({ kind: 'bag', bag: values, keys });
      props.add({ kind: 'bag', bag: handlers, keys: names });
    },
  };
};
