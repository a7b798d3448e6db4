import type { Component, Plan } from '../plan/plan.js';
import type { Chain } from '../read/chains.js';
import { Body } from './Body.js';
import { Variable, block, call, code, join, markUsed, object } from './code.js';
import type { Code } from './code.js';
import { returnElement } from './element.js';
import type { Target } from './element.js';
import type { Hoists } from './Hoists.js';
import { nameVariables } from './names.js';
import { print } from './print.js';
import type { Output } from './Output.js';
import { ANY_OBJECT, UNCHECKED, declaredType, elementType } from './propsType.js';
import type { PropsType } from './propsType.js';
import { composeTypes } from './types.js';

export interface Surroundings {
  output: Output;
  hoists: Hoists;
  chain: Chain;
  present: Plan['present'];
}

export interface Inner extends Target {
  /** No other layer lies between. */
  isBase: boolean;
}

export interface Written {
  definition: Code;
  /** The type of its props, unless they are `any`. */
  type?: PropsType;
}

/** An empty line sets off each statement of more than three lines. */
function spaced({ style }: Output, statements: Code[]): Code[] {
  const isTall = statements.map((each) => print(each, style, style.indent).split('\n').length > 3);
  return statements.map((each, index) =>
    index > 0 && (isTall[index] || isTall[index - 1]) ? ['\n', each] : each,
  );
}

/** What the source says of the props that reach a component. */
function inputType(
  { output, chain }: Surroundings,
  { steps }: Component,
  isOutermost: boolean,
): PropsType {
  const own = steps[0]?.uses.find((use) => use.type)?.type;
  const { outer } = composeTypes(output, chain);
  const first = own && declaredType(output, own);
  return (isOutermost ? (outer ?? first) : first) ?? ANY_OBJECT;
}

/** `function Name(props) {...}`, which renders `inner` unless it holds the base's own code. */
export function writeComponent(
  around: Surroundings,
  component: Component,
  { name, isOutermost }: { name: Code; isOutermost: boolean },
  inner?: Inner,
): Written {
  const { output, hoists, chain, present } = around;
  const { isTyped } = hoists.typing;
  const ref = component.forwardsRef ? new Variable('ref', 'forwardedRef') : undefined;
  const body = new Body(output, hoists, ref);
  const { input, props } = body;
  if (isTyped) input.type = inputType(around, component, isOutermost);
  for (const step of component.steps) step.write(body, present.get(step) ?? []);
  if (inner) {
    const { base } = chain;
    body.rendersAnyBase = !base && inner.isBase;
    if (base) body.tags.push(base.isStringLiteral() ? base.node.value : output.textOf(base));
    // On React 19 even an empty ref would be a prop.
    if (ref)
      props.add({
        kind: 'spread',
        value: code`(${ref} && ${object([output.property('ref', ref)])})`,
      });
    // A long cast reads better on a line of its own.
    const isShort = !inner.type || elementType(output, inner.type) === UNCHECKED;
    if (inner.type && !isShort && (!isTyped || !props.sole()))
      props.replaceWith(props.as(inner.type, undefined, 'innerProps'));
    body.add(returnElement(body, inner));
  }

  // In a parameter, a default would have to fit the type of its prop.
  if (isTyped && input.extras.length > 0) markUsed(input.whole);
  const statements = body.finish();
  if (ref && !input.isUsed) markUsed(input.whole);
  const type = input.isUsed || !isTyped ? input.fullType() : ANY_OBJECT;
  const parameters = input.isUsed
    ? [[input.target(), output.typed(': ', type?.code ?? 'any')]]
    : [];
  if (ref) parameters.push([ref, isTyped ? '' : output.typed(': any')]);
  // Naming may still turn a field into `props.a`, and so change the first line.
  const parts = (): Code[] => [...input.unpacking(), ...statements];
  const define = (lines: Code[]): Code =>
    code`function ${name}(${join(parameters, ', ')}) ${block(lines)}`;
  markUsed(define(parts()));
  nameVariables(body, define(parts()), chain.path.scope);
  const tree = define(spaced(output, parts()));
  return { definition: ref ? call(output.react('forwardRef'), tree) : tree, type };
}
