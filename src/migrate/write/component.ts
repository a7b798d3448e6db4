import type { Component, Plan } from '../plan/plan.js';
import type { Chain } from '../read/chains.js';
import { Body } from './Body.js';
import { Variable, block, call, code, join, markUsed } from './code.js';
import type { Code } from './code.js';
import { returnElement } from './element.js';
import type { Tag } from './element.js';
import type { Hoists } from './Hoists.js';
import { nameVariables } from './names.js';
import { print } from './print.js';
import type { Output } from './Output.js';

export interface Surroundings {
  output: Output;
  hoists: Hoists;
  chain: Chain;
  present: Plan['present'];
}

export interface Inner {
  tag: Tag;
  /** No other layer lies between. */
  isBase: boolean;
  /** The type that the source gave to its props. */
  propsType?: Code;
}

/** `const viewProps: Inner = {...}` keeps a type that the new code would otherwise lose. */
function keepType(body: Body, type: Code): void {
  const { output, props } = body;
  const bag = body.bag('innerProps');
  body.add(output.statement('const ', bag.whole, ': ', type, ' = ', props.toObject()));
  props.replaceWith(bag);
}

/** An empty line sets off each statement of more than three lines. */
function spaced({ style }: Output, statements: Code[]): Code[] {
  const isTall = statements.map((each) => print(each, style, style.indent).split('\n').length > 3);
  return statements.map((each, index) =>
    index > 0 && (isTall[index] || isTall[index - 1]) ? ['\n', each] : each,
  );
}

/** `function Name(props) {...}`, which renders `inner` unless it holds the base's own code. */
export function writeComponent(
  { output, hoists, chain, present }: Surroundings,
  component: Component,
  name: Code,
  inner?: Inner,
): Code {
  const ref = component.forwardsRef ? new Variable('ref', 'forwardedRef') : undefined;
  const body = new Body(output, hoists, ref);
  for (const step of component.steps) step.write(body, present.get(step) ?? []);
  if (inner) {
    if (inner.propsType) keepType(body, inner.propsType);
    const { base } = chain;
    body.rendersAnyBase = !base && inner.isBase;
    if (base) body.tags.push(base.isStringLiteral() ? base.node.value : output.textOf(base));
    body.add(returnElement(body, inner.tag, undefined, ref));
  }

  const statements = body.finish();
  const { input } = body;
  if (ref && !input.isUsed) input.whole.isUsed = true;
  const parameters = input.isUsed ? [[input.target(), output.typed(': any')]] : [];
  if (ref) parameters.push([ref, output.typed(': any')]);
  // Naming may still turn a field into `props.a`, and so change the first line.
  const parts = (): Code[] => [...input.unpacking(), ...statements];
  const define = (lines: Code[]): Code =>
    code`function ${name}(${join(parameters, ', ')}) ${block(lines)}`;
  markUsed(define(parts()));
  nameVariables(body, define(parts()), chain.path.scope);
  const tree = define(spaced(output, parts()));
  return ref ? call(output.react('forwardRef'), tree) : tree;
}
