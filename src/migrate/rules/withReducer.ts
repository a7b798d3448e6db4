import { setterNeeds } from '../plan/setters.js';
import type { Rule } from '../plan/step.js';
import { isNeverFunction, outcomesOf, resolve } from '../read/values.js';
import { isFunction } from '../read/syntax.js';
import { call, code, object } from '../write/code.js';
import type { Code } from '../write/code.js';
import {
  argument,
  knownNames,
  propName,
  provide,
  typeArgument,
  unknownArgument,
} from './arguments.js';
import { declareState, readInitial } from './withState.js';

/** Not `useReducer`: that takes no callback, and ignores a state that was changed in place. */
export const withReducer: Rule = (link, later) => {
  const [name, dispatchName] = [
    propName(link, argument(link, 0)),
    propName(link, argument(link, 1)),
  ];
  const reducerPath = argument(link, 2);
  const given = link.args[3]?.isIdentifier({ name: 'undefined' }) ? undefined : link.args[3];
  // With `undefined`, the reducer gives the first state.
  const isDefined =
    !given ||
    isFunction(resolve(given)) ||
    (isNeverFunction(given) &&
      !outcomesOf(resolve(given)).some((each) => each.isIdentifier({ name: 'undefined' })));
  if (!isDefined) throw unknownArgument(link, 'a first state');
  const initial = readInitial(given);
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
      const { output, hoists } = body;
      const word = name.text ?? 'state';
      const any = output.typed(': any');
      const [stateType, actionType] = [1, 2].map((index) => typeArgument(output, link, index));
      const type =
        stateType && code`(state: ${stateType}, action: ${actionType ?? 'any'}) => ${stateType}`;
      const reducer = hoists.once(`${word}Reducer`, reducerPath, type);
      const init = [
        object([`type: ${output.string('@@recompose/INIT')}`]),
        output.typed(' as any'),
      ];
      const args = given
        ? initial.write(body, word)
        : [['() => ', call(reducer, ['undefined', output.typed(' as any')], init)]];

      const value = body.variable(word, `${word}State`);
      const setter = body.variable(`update-${word}`);
      const hook = call(
        [output.helper('useStateWithCallback'), output.typed('<', stateType ?? 'any', '>')],
        ...args,
      );
      declareState(body, [value, setter], hook, { origin: link.path, takesCallbacks: callbacks });

      const [action, callback, previous] = ['action', 'callback', 'previous'].map((each) =>
        body.variable(each, `${each}Argument`),
      ) as [Code, Code, Code];
      const update = code`(${previous}${any}) => ${call(reducer, previous, action)}`;
      let handler = code`(${action}${any}) => ${call(setter, update)}`;
      if (callbacks) {
        const latest = body.declare(
          body.variable(`get-${word}`),
          call(output.helper('useHandler'), ['() => ', value]),
        );
        const report = code`${callback} && (() => ${callback}(${latest}()))`;
        handler = code`(${action}${any}, ${callback}${output.typed('?: any')}) => ${call(setter, update, report)}`;
      }
      const dispatch = body.variable(dispatchName.text ?? 'dispatch', 'dispatchAction');
      dispatch.isStable = true;
      body.declare(dispatch, call(output.helper('useHandler'), handler));
      provide(body, name, value);
      provide(body, dispatchName, dispatch);
    },
  };
};
