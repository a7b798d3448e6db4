import type { NodePath } from '@babel/traverse';
import { hookTraits } from '../plan/hooks.js';
import type { Rule } from '../plan/step.js';
import { isInert } from '../read/inert.js';
import { readLink } from '../read/links.js';
import { mayCall, soleResult } from '../read/mapper.js';
import { truthyKeys } from '../read/presence.js';
import { passedOn, readPropsFunction, withoutAnnotation } from '../read/propsUse.js';
import type { PropsFunction } from '../read/propsUse.js';
import { child, children, isFunction, variableName } from '../read/syntax.js';
import { takeIn } from '../read/takeIn.js';
import { resolve } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import type { Body } from '../write/Body.js';
import { block, code } from '../write/code.js';
import type { Code } from '../write/code.js';
import { copy } from '../write/copy.js';
import { returnElement } from '../write/element.js';
import { callWithProps } from '../write/functions.js';
import type { Naming } from '../write/functions.js';
import { propsOf } from '../write/propsType.js';
import { splice } from '../write/splice.js';
import { tagFor } from '../write/tags.js';
import { argument, functionType } from './arguments.js';

/** Goes on with the chain, renders nothing, or renders that component. */
type Arm = 'rest' | 'nothing' | NodePath;

function isIdentity(given: NodePath): boolean {
  const fn = resolve(given);
  const [parameter] = isFunction(fn) ? children(fn, 'params') : [];
  return !!parameter?.isIdentifier() && variableName(child(fn, 'body')) === parameter.node.name;
}

function readArm(given: NodePath | undefined, declarations: NodePath[]): Arm {
  if (!given || isIdentity(given)) return 'rest';
  const link = readLink(takeIn(given, declarations));
  if (link.name === 'renderNothing') return 'nothing';
  if (link.name === 'renderComponent') return argument(link, 0);
  throw new Unsafe(
    'branch-to-enhancer',
    'branch leads to an enhancer, not to a component or to nothing.',
  );
}

function condition(body: Body, test: PropsFunction, naming: Naming): Code {
  const result = test.movable && soleResult(test.movable);
  if (!result) return callWithProps(body, test, naming);
  return copy(body.output, result, splice(body, test, result).edits);
}

function exit(body: Body, arm: Exclude<Arm, 'rest'>): Code {
  const { output, hoists, tags } = body;
  if (arm === 'nothing') return output.statement('return null');
  // Each side of a branch mounted anew, even if both rendered the same component.
  const name = arm.isStringLiteral() ? arm.node.value : output.textOf(arm);
  const position = tags.push(name);
  const key = (): string | undefined =>
    body.rendersAnyBase || tags.lastIndexOf(name) >= position ? `branch-${position}` : undefined;
  const tag = tagFor(output, hoists, arm, `${hoists.subject}Fallback`);
  const type = hoists.typing.isTyped ? propsOf(output, arm, tag) : undefined;
  return returnElement(body, { tag, type, key });
}

export const branch: Rule = (link) => {
  const test = withoutAnnotation(readPropsFunction(argument(link, 0), link.types[0]));
  const declarations: NodePath[] = [];
  const left = readArm(argument(link, 1), declarations);
  const right = readArm(link.args[2], declarations);
  const arm = left === 'rest' ? right : left;
  if (arm === 'rest' || (left !== 'rest' && right !== 'rest')) {
    throw new Unsafe(
      'branch-to-enhancer',
      'branch does not go on with the chain on just one side.',
    );
  }
  return {
    kind: 'step',
    link,
    role: 'Guard',
    uses: [test.use, ...(arm === 'nothing' ? [] : [passedOn()])],
    declarations,
    provides: [],
    ...hookTraits(test),
    ensures: truthyKeys(test, left === 'rest'),
    exits: true,
    showsRenders: arm !== 'nothing' || !isInert(test),
    runsCode: true,
    mayCall: (key) => mayCall(test, key),
    write(body) {
      const type = functionType(body.output, link, 0, 'boolean');
      const holds = condition(body, test, {
        name: `${left === 'rest' ? 'shows' : 'hides'}${body.hoists.subject}`,
        type,
      });
      const leaves = left === 'rest' ? code`!(${holds})` : holds;
      const result = exit(body, arm);
      body.add(code`if (${leaves}) ${arm === 'nothing' ? result : block([result])}`, link.path);
      body.hasExit = true;
    },
  };
};
