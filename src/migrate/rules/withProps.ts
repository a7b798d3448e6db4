import type { NodePath } from '@babel/traverse';
import { hookTraits } from '../plan/hooks.js';
import type { Rule, Step } from '../plan/step.js';
import type { Link } from '../read/links.js';
import { allResults, isRepeatable, mayCall, resultKeys, soleResult } from '../read/mapper.js';
import { visibleKeys, visibleResultKeys } from '../read/mapper.js';
import { readPropsFunction } from '../read/propsUse.js';
import type { PropsFunction } from '../read/propsUse.js';
import { children, isFunction } from '../read/syntax.js';
import { isFixed, isNeverFunction, literalKeys, resolve } from '../read/values.js';
import { Bag } from '../write/Bag.js';
import type { Body } from '../write/Body.js';
import { Variable, code } from '../write/code.js';
import type { Code } from '../write/code.js';
import { copy } from '../write/copy.js';
import { callWithProps } from '../write/functions.js';
import { addLiteral, addResult, canTakeApart } from '../write/results.js';
import { splice } from '../write/splice.js';
import { uncapitalise } from '../write/words.js';
import { argument, checkKeys, functionType, typeArgument } from './arguments.js';

/** What is known of any function whose result becomes props. */
export function mapperStep(link: Link, mapper: PropsFunction): Omit<Step, 'write'> {
  const { source } = mapper;
  checkKeys(link, visibleResultKeys(source));
  const keys = resultKeys(source);
  const isPlain = (path: NodePath): boolean =>
    path.isObjectExpression() &&
    !children(path, 'properties').some((each) => each.isSpreadElement());
  return {
    kind: 'step',
    link,
    role: 'Props',
    uses: [mapper.use],
    provides: keys ?? [],
    // A function among its values may call a setter.
    actions: keys,
    isOpen: !keys,
    mayAddKey: !(source && allResults(source)?.every(isPlain)),
    runsCode: true,
    mayCall: (key) => mayCall(mapper, key),
  };
}

function fromFunction(link: Link, mapper: PropsFunction, replacesProps: boolean): Step {
  function write(body: Body): void {
    const type = functionType(body.output, link, 1, 0);
    const result = mapper.movable && !type ? soleResult(mapper.movable) : undefined;
    if (result) {
      const moved = splice(body, mapper, result);
      if (replacesProps) body.props.clear();
      if (canTakeApart(result)) addLiteral(body, result, moved);
      else addResult(body, copy(body.output, result, moved.edits), undefined, link.path);
      return;
    }
    const name = `get${body.hoists.subject}Props`;
    const mayBeObject = !replacesProps && !isFunction(resolve(mapper.path));
    const value = mayBeObject
      ? eitherForm(body, mapper.path)
      : callWithProps(body, mapper, { name, type });
    if (replacesProps) body.props.clear();
    addResult(body, value, resultKeys(mapper.source), link.path);
  }
  return {
    ...mapperStep(link, mapper),
    ...hookTraits(mapper),
    replacesProps,
    isUnrepeatable: !isRepeatable(mapper),
    write,
  };
}

/** `withProps` takes a function or an object, and this file does not show which it is given. */
function eitherForm(body: Body, path: NodePath): Code {
  const { hoists, output, props } = body;
  const given = hoists.once(`${uncapitalise(hoists.subject)}Props`, path);
  const type = hoists.typing.isTyped ? 'unknown as (props: object) => object' : 'any';
  const callee = output.file.isTypeScript ? code`(${given} as ${type})` : given;
  return code`typeof ${given} === ${output.string('function')} ? ${callee}(${props.whole().whole}) : ${given}`;
}

function fromObject(link: Link, given: NodePath): Step {
  const keys = literalKeys(resolve(given));
  checkKeys(link, visibleKeys(resolve(given)));
  const properties = given.isObjectExpression() && keys ? children(given, 'properties') : undefined;
  const isAllFixed = properties?.every(
    (each) => each.isObjectProperty() && isFixed(each.get('value')),
  );
  return {
    kind: 'step',
    link,
    role: 'Props',
    uses: [],
    provides: keys ?? [],
    isOpen: !keys,
    write(body) {
      const { hoists, output } = body;
      const type = typeArgument(output, link, 0);
      if (isAllFixed && !type)
        return addLiteral(body, given, { edits: [], preamble: [], variables: new Map() });
      const whole = new Variable('');
      whole.standIn = hoists.once(`${uncapitalise(hoists.subject)}Props`, given, type);
      body.props.add(
        keys
          ? { kind: 'bag', bag: new Bag(output, whole, false), keys }
          : { kind: 'spread', value: whole },
      );
    },
  };
}

export const withProps: Rule = (link) => {
  const given = argument(link, 0);
  return isNeverFunction(given)
    ? fromObject(link, given)
    : fromFunction(link, readPropsFunction(given, link.types[1]), false);
};

export const mapProps: Rule = (link) =>
  fromFunction(link, readPropsFunction(argument(link, 0), link.types[1]), true);
