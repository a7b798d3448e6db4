import type { NodePath } from '@babel/traverse';
import { setterNeeds } from '../plan/setters.js';
import type { Rule, Step } from '../plan/step.js';
import { mayCall } from '../read/mapper.js';
import { readPropsFunction } from '../read/propsUse.js';
import type { PropsFunction } from '../read/propsUse.js';
import { isFunction } from '../read/syntax.js';
import { hasEffects, isLiteral, isNeverFunction, resolve } from '../read/values.js';
import type { Body, Statement } from '../write/Body.js';
import { call } from '../write/code.js';
import type { Code, Variable } from '../write/code.js';
import { propsFor, thunk } from '../write/functions.js';
import { capitalise } from '../write/words.js';
import {
  argument,
  functionType,
  knownNames,
  propName,
  provide,
  typeArgument,
} from './arguments.js';

/** What the link's type arguments make of a first value, and of a function that gives one. */
interface InitialTypes {
  value?: Code;
  fn?: Code;
}

/** The first value of a state, which recompose lets be a function of the props. */
export interface Initial {
  /** The file does not show which it is, so only a helper hook can tell. */
  isEither: boolean;
  traits: Pick<Step, 'uses' | 'runsCode' | 'mayCall'>;
  /** The arguments for the hook. */
  write: (body: Body, name: string, types?: InitialTypes) => Code[];
}

export function readInitial(path: NodePath | undefined, propsType?: NodePath): Initial {
  if (!path || isNeverFunction(path)) {
    const write = (body: Body, name: string, types?: InitialTypes): Code[] => [
      path ? body.hoists.once(`initial${capitalise(name)}`, path, types?.value) : 'undefined',
    ];
    return { isEither: false, traits: { uses: [] }, write };
  }
  const fn: PropsFunction = readPropsFunction(path, propsType);
  const { source } = fn;
  const isEither = !isFunction(resolve(path));
  return {
    isEither,
    traits: {
      uses: [fn.use],
      runsCode: !source || hasEffects(source, true),
      mayCall: source && ((key) => mayCall(fn, key)),
    },
    write(body, name, types) {
      if (!isEither)
        return [thunk(body, fn, { name: `getInitial${capitalise(name)}`, type: types?.fn })];
      return [body.hoists.once(`initial${capitalise(name)}`, path), propsFor(body, fn)];
    },
  };
}

/** `const [value, setValue] = hook`, without the names that nothing uses. */
export function declareState(
  body: Body,
  pair: [Variable, Variable],
  hook: Code,
  options: Pick<Statement, 'origin' | 'takesCallbacks'> & { mustRun?: boolean },
): void {
  const [value, setter] = pair;
  setter.isStable = true;
  const lines = (): Code[] => {
    if (!value.isUsed && !setter.isUsed)
      return options.mustRun ? [body.output.statement(hook)] : [];
    const names = ['[', value.isUsed ? value : '', setter.isUsed ? [', ', setter] : '', ']'];
    return [body.output.statement('const ', names, ' = ', hook)];
  };
  // Callbacks run in the order of the hooks, and an inner link's came first.
  const first = options.takesCallbacks
    ? body.statements.findIndex((each) => each.takesCallbacks)
    : -1;
  body.statements.splice(first < 0 ? body.statements.length : first, 0, { ...options, lines });
}

export const withState: Rule = (link, later) => {
  const [name, setterName] = [propName(link, argument(link, 0)), propName(link, argument(link, 1))];
  const given = link.args[2];
  const initial = readInitial(given, link.types[0]);
  const needs = setterNeeds(setterName.text, later);
  const isPlain = !needs.classTiming && !initial.isEither;

  return {
    kind: 'step',
    link,
    role: 'State',
    ...initial.traits,
    provides: knownNames(name, setterName),
    actions: knownNames(setterName),
    isOpen: knownNames(name, setterName).length < 2,
    hasHooks: true,
    hasState: true,
    hasCallbacks: needs.callbacks,
    write(body) {
      const { output } = body;
      const word = name.text ?? 'value';
      const declared = typeArgument(output, link, 1);
      const args = initial.write(body, word, {
        value: declared,
        fn: functionType(output, link, 0, 1),
      });
      const isInferred =
        body.hoists.typing.isTyped ||
        (given && isLiteral(given) && !given.isNullLiteral() && !given.isIdentifier());
      const type = declared ?? (isInferred ? undefined : 'any');
      const callee = [
        isPlain ? output.react('useState') : output.helper('useStateWithCallback'),
        type ? output.typed('<', type, '>') : '',
      ];
      const value = body.variable(word, `${word}State`);
      const setter = body.variable(
        setterName.text ?? 'setValue',
        `${setterName.text ?? 'setValue'}State`,
      );
      setter.isReactSetter = isPlain;
      declareState(body, [value, setter], call(callee, ...args), {
        origin: link.path,
        takesCallbacks: needs.callbacks,
        mustRun: initial.traits.runsCode,
      });
      provide(body, name, value);
      provide(body, setterName, setter);
    },
  };
};
