import { setterNeeds } from '../plan/setters.js';
import type { Rule } from '../plan/step.js';
import type { Link } from '../read/links.js';
import { parameterType } from '../read/types.js';
import { isNeverFunction, outcomesOf, resolve } from '../read/values.js';
import { isFunction } from '../read/syntax.js';
import type { Body } from '../write/Body.js';
import { call, code, object } from '../write/code.js';
import type { Code } from '../write/code.js';
import {
  argument,
  functionType,
  knownNames,
  propName,
  provide,
  typeArgument,
  unknownArgument,
} from './arguments.js';
import { declareState, readInitial } from './withState.js';

/** The reducer, with the types of its state and its actions if the source has them. */
function declareReducer(
  { output, hoists }: Body,
  link: Link,
  name: string,
): { reducer: Code; state?: Code; action?: Code } {
  const path = argument(link, 2);
  const [state, action] = [1, 2].map((index) => typeArgument(output, link, index));
  const type = state && code`(state: ${state}, action: ${action ?? 'any'}) => ${state}`;
  const reducer = hoists.once(name, path, type);
  const source = resolve(path);
  const isDeclared = !isFunction(source) || parameterType(source, 1);
  if (state || !hoists.typing.isChecked || !isDeclared) return { reducer, state, action };
  const parameter = (index: string): Code => code`Parameters<typeof ${reducer}>[${index}]`;
  return { reducer, state: parameter('0'), action: parameter('1') };
}

/** Not `useReducer`: that takes no callback, and ignores a state that was changed in place. */
export const withReducer: Rule = (link, later) => {
  const [name, dispatchName] = [
    propName(link, argument(link, 0)),
    propName(link, argument(link, 1)),
  ];
  const given = link.args[3]?.isIdentifier({ name: 'undefined' }) ? undefined : link.args[3];
  // With `undefined`, the reducer gives the first state.
  const isDefined =
    !given ||
    isFunction(resolve(given)) ||
    (isNeverFunction(given) &&
      !outcomesOf(resolve(given)).some((each) => each.isIdentifier({ name: 'undefined' })));
  if (!isDefined) throw unknownArgument(link, 'a first state');
  const initial = readInitial(given, link.types[0]);
  const { callbacks } = setterNeeds(dispatchName.text, later);

  return {
    kind: 'step',
    link,
    role: 'State',
    ...initial.traits,
    provides: knownNames(name, dispatchName),
    actions: knownNames(dispatchName),
    isOpen: knownNames(name, dispatchName).length < 2,
    hasHooks: true,
    hasState: true,
    hasCallbacks: callbacks,
    write(body) {
      const { output } = body;
      const word = name.text ?? 'state';
      const { reducer, state, action: actionType } = declareReducer(body, link, `${word}Reducer`);
      const unchecked = output.typed(' as never');
      const init = [object([`type: ${output.string('@@recompose/INIT')}`]), unchecked];
      const args = given
        ? initial.write(body, word, { value: state, fn: functionType(output, link, 0, 1) })
        : [['() => ', call(reducer, ['undefined', unchecked], init)]];

      const value = body.variable(word, `${word}State`);
      const setter = body.variable(`update-${word}`);
      const hook = call(
        [output.helper('useStateWithCallback'), output.typed('<', state ?? 'any', '>')],
        ...args,
      );
      declareState(body, [value, setter], hook, { origin: link.path, takesCallbacks: callbacks });

      const [action, callback, previous] = ['action', 'callback', 'previous'].map((each) =>
        body.variable(each, `${each}Argument`),
      ) as [Code, Code, Code];
      const update = code`(${previous}${state ? '' : output.typed(': any')}) => ${call(reducer, previous, action)}`;
      const parameter = [action, output.typed(': ', actionType ?? 'any')];
      let handler = code`(${parameter}) => ${call(setter, update)}`;
      if (callbacks) {
        const latest = body.declare(
          body.variable(`get-${word}`),
          call(output.helper('useHandler'), ['() => ', value]),
        );
        const report = code`${callback} && (() => ${callback}(${latest}()))`;
        handler = code`(${parameter}, ${callback}${output.typed('?: ', state ? code`(state: ${state}) => void` : 'any')}) => ${call(setter, update, report)}`;
      }
      const dispatch = body.variable(dispatchName.text ?? 'dispatch', 'dispatchAction');
      dispatch.isStable = true;
      body.declare(dispatch, call(output.helper('useHandler'), handler));
      provide(body, name, value);
      provide(body, dispatchName, dispatch);
    },
  };
};
