import type { NodePath } from '@babel/traverse';
import type { Rule } from '../plan/step.js';
import { readSpec } from '../read/lifecycle.js';
import type { Method, Spec } from '../read/lifecycle.js';
import type { Link } from '../read/links.js';
import { visibleKeys } from '../read/mapper.js';
import { hiddenUse, keysRead, mentionsUse, usesWhole } from '../read/propsUse.js';
import { child, keyOf, memberRead, rangeOf, returnsOf } from '../read/syntax.js';
import { takeIn } from '../read/takeIn.js';
import { unlessAny } from '../read/types.js';
import type { Bag } from '../write/Bag.js';
import type { Body } from '../write/Body.js';
import { block, call, code, note, object } from '../write/code.js';
import type { Code, Variable } from '../write/code.js';
import { copy } from '../write/copy.js';
import { onPurpose } from '../write/dependencies.js';
import { allStatements, propsFor } from '../write/functions.js';
import { move } from '../write/move.js';
import type { Moved } from '../write/move.js';
import type { Edit } from '../write/Output.js';
import { declaredType, operand } from '../write/propsType.js';
import { argument, checkKeys, typeArgument } from './arguments.js';
import { declareStateHandlers } from './withStateHandlers.js';

function replace(path: NodePath, variable: Variable, after = ''): Edit {
  variable.sites.push(path);
  return { ...rangeOf(path), code: [variable, after] };
}

/** `this.props` in a callback or after an `await` is the latest, where a closure's would be old. */
function lateEdits(body: Body, places: NodePath[], type?: NodePath): Edit[] {
  if (places.length === 0) return [];
  const props = body.propsOf({ ...hiddenUse(), type });
  let latest: Variable | undefined;
  return places.map((path) => {
    const key = memberRead(path);
    const value = key === undefined ? undefined : props.read(key);
    if (value?.isStable) return replace(path.parentPath as NodePath, value);
    latest ??= body.declare(
      body.variable('getProps'),
      call(body.output.helper('useHandler'), ['() => ', props.whole().whole]),
    );
    return replace(path, latest, '()');
  });
}

/** `this.timer` becomes `timer.current`. */
function fieldEdits(body: Body, places: NodePath[], instance?: Code): Edit[] {
  const { output } = body;
  const refs = new Map<string, Variable>();
  return places.map((path) => {
    const name = keyOf(path) ?? '';
    const ref =
      refs.get(name) ??
      body.declare(body.variable(`${name}Ref`), [
        output.react('useRef'),
        instance
          ? code`(undefined as unknown as ${instance}[${output.string(name)}])`
          : [output.typed('<any>'), '(undefined)'],
      ]);
    refs.set(name, ref);
    return replace(path, ref, '.current');
  });
}

/** A layout effect is the same if it has no update to skip, and no later props to see. */
const fitsEffect = ({ name, fn, use }: Method): boolean =>
  name !== 'onUpdate' &&
  !fn.node.async &&
  returnsOf(fn).length === 0 &&
  (name === 'onMount' || (!usesWhole(use) && keysRead(use).length === 0));

function asEffect(body: Body, methods: [Method, Moved][]): Code {
  const { output } = body;
  const part = (name: string): Code[] =>
    methods
      .filter(([method]) => method.name === name)
      .flatMap(([{ fn }, moved]) => allStatements(output, fn, moved));
  const cleanUp = part('onUnmount');
  const lines = [
    ...part('onMount'),
    ...(cleanUp.length > 0 ? [output.statement('return () => ', block(cleanUp))] : []),
  ];
  const readsValues = methods.some(
    ([{ use, lateProps, setStates }]) =>
      usesWhole(use) ||
      use.patterns.some(({ kept }) => kept.length > 0) ||
      lateProps.length + setStates.length > 0 ||
      keysRead(use).some((key) => !body.propsOf(use).isReactSetter(key)),
  );
  const reason = readsValues ? [onPurpose(output, 'this runs only on mounting')] : [];
  return code`${output.react('useLayoutEffect')}(() => ${block([...lines, ...reason])}, [])`;
}

function asHelper(body: Body, methods: [Method, Moved][]): Code {
  const { output } = body;
  const callbacks = methods.map(([{ name, fn, property, parameter }, moved]) => {
    const parameters = parameter ? copy(output, parameter, moved.edits) : '';
    const head = `${fn.node.async ? 'async ' : ''}${name}`;
    return note(
      rangeOf(property),
      code`${head}(${parameters}) ${block(allStatements(output, fn, moved))}`,
    );
  });
  // As much of the props as `componentDidUpdate` reads of the previous ones.
  const watched = methods
    .filter(([{ parameter }]) => parameter)
    .map(([{ fn, previous }]) => propsFor(body, { path: fn, source: fn, use: previous }));
  return call(output.helper('useLifecycle'), object(callbacks), ...watched);
}

function write(body: Body, link: Link, { methods, state, type }: Spec): void {
  const { output, hoists } = body;
  const all = (places: (method: Method) => NodePath[]): NodePath[] => methods.flatMap(places);
  const instance = unlessAny(link.types[2]);
  const edits = [
    ...lateEdits(
      body,
      all((each) => each.lateProps),
      type,
    ),
    ...fieldEdits(
      body,
      all((each) => each.fields),
      instance && operand(declaredType(output, instance)),
    ),
  ];
  const setStates = all((each) => each.setStates);
  let values: Bag | undefined;
  if (state || setStates.length > 0) {
    const stateType = typeArgument(output, link, 1);
    const part = stateType && code`Partial<${stateType}>`;
    const change = output.typed(': ', part ?? 'object');
    const merge = object([code`setState: () => (change${change}) => change`]);
    const [own, handlers] = declareStateHandlers(
      body,
      [
        state ? hoists.once('initialState', state, part) : ['{}', part ? [' as ', part] : ''],
        merge,
      ],
      link.path,
    );
    edits.push(...setStates.map((path) => replace(path, handlers.field('setState'))));
    values = own;
  }

  const moved = methods.map((method): [Method, Moved] => {
    const each = move(body, method.fn, method.use);
    each.edits.push(...edits);
    return [method, each];
  });
  // In one effect, the variables of mounting would hide those that unmounting means.
  const [mount, unmount] = ['onMount', 'onUnmount'].map(
    (name) => methods.find((each) => each.name === name)?.fn,
  );
  const hides =
    mount &&
    unmount &&
    Object.keys(mount.scope.bindings).some((name) =>
      output.textOf(child(unmount, 'body')).includes(name),
    );
  const isEffect = output.mayUseLayoutEffect && methods.every(fitsEffect) && !hides;
  const hook = isEffect ? asEffect(body, moved) : asHelper(body, moved);
  if (methods.length > 0) body.add(output.statement(hook), link.path);
  if (values) body.props.add({ kind: 'bag', bag: values });
}

export const lifecycle: Rule = (link) => {
  const declarations: NodePath[] = [];
  const spec = readSpec(takeIn(argument(link, 0), declarations), link.types[0]);
  const { methods, state } = spec;
  const changes = methods.flatMap(({ setStates }) =>
    setStates.map((each) => child(each.parentPath as NodePath, 'arguments.0')),
  );
  checkKeys(link, [...changes, ...(state ? [state] : [])].flatMap(visibleKeys));
  const hasState = !!state || changes.length > 0;
  return {
    kind: 'step',
    link,
    role: 'Lifecycle',
    uses: methods.flatMap(({ use, previous, lateProps }) => [
      use,
      previous,
      { ...mentionsUse(lateProps), type: spec.type },
    ]),
    declarations,
    provides: [],
    hasHooks: true,
    hasEffects: true,
    hasState,
    isOpen: hasState,
    seesUpdates: methods.some(({ name }) => name === 'onUpdate'),
    write: (body) => write(body, link, spec),
  };
};
