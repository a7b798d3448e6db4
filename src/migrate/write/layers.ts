// Writes a chain's layers, from the base outwards.
import type { Component, Plan } from '../plan/plan.js';
import type { Boundary } from '../plan/step.js';
import type { Link } from '../read/links.js';
import { isFunction } from '../read/syntax.js';
import type { Range } from '../read/syntax.js';
import { resolve } from '../read/values.js';
import { Variable, call, note } from './code.js';
import type { Code } from './code.js';
import { withLeadingComments } from './comments.js';
import { writeComponent } from './component.js';
import type { Inner, Surroundings } from './component.js';
import { applyForeign } from './foreign.js';
import { withStatics } from './hoistStatics.js';
import { ANY_OBJECT, componentType } from './propsType.js';
import { writeStatic } from './statics.js';
import { componentName } from './subject.js';
import { composeTypes } from './types.js';
import type { Wrapped } from './Wrapped.js';

function innerOf({ output, hoists, chain }: Surroundings, wrapped: Wrapped): Inner {
  const { isBase } = wrapped;
  const tag = wrapped.named();
  // Props that are `any` need no cast, but a type that only `compose` named would be lost.
  const isCast =
    hoists.typing.isTyped || (isBase && chain.base && composeTypes(output, chain).inner);
  return { isBase, tag, type: isCast ? wrapped.props() : undefined };
}

/** Where the base is written, with the comments above it. */
function originOfBase({ output, chain: { base } }: Surroundings): Range | undefined {
  if (!base) return undefined;
  const source = resolve(base);
  return withLeadingComments(
    output,
    source === base ? base : (source.getStatementParent() ?? source),
  );
}

function addComponent(
  around: Surroundings,
  plan: Plan,
  wrapped: Wrapped,
  component: Component,
  isOutermost: boolean,
): void {
  const { output, hoists } = around;
  const declared = isOutermost ? wrapped.declared : undefined;
  const inner = component.holdsBase ? undefined : innerOf(around, wrapped);
  const name = declared?.name
    ? new Variable(declared.name)
    : componentName(output, plan, hoists.title, component, isOutermost);
  const { definition, type } = writeComponent(around, component, { name, isOutermost }, inner);

  const isExpression = component.forwardsRef;
  const isResult = !!declared && (!!declared.name || !isExpression);
  const statement = [
    isResult ? declared.prefix : '',
    isExpression ? output.statement('const ', name, ' = ', definition) : definition,
  ];
  const origin = component.holdsBase ? originOfBase(around) : undefined;
  wrapped.declare(name, origin ? note(origin, statement) : statement, isResult);
  wrapped.isFunction = !isExpression;
  wrapped.type = type;
}

function addMemo(around: Surroundings, wrapped: Wrapped, memo: Boundary & { kind: 'memo' }): void {
  const { output, hoists, chain, present } = around;
  const isAnonymous = wrapped.isBase && chain.base && isFunction(chain.base);
  const inner = wrapped.expression(
    isAnonymous || output.file.isTypeScript ? wrapped.named() : undefined,
  );
  const type = wrapped.props();
  const test = memo.areEqual?.({ output, hoists, present: present.get(memo) ?? [], type });
  const args = test ? [inner, test] : [inner];
  wrapped.become(call(output.react('memo'), ...args), `Pure${hoists.subject}`, [memo.link]);
  wrapped.type = type;
}

function addForeign(around: Surroundings, wrapped: Wrapped, run: Link[], isLast: boolean): void {
  const { output, hoists } = around;
  const type = hoists.typing.isTyped ? ANY_OBJECT : undefined;
  const needsCast = output.file.isTypeScript && !isLast;
  const cast = needsCast ? [' as unknown as ', componentType(output, type?.code ?? 'any')] : '';
  const isConnect =
    run.length === 1 && run.every(({ path }) => /^connect\b/.test(output.textOf(path)));
  const name = `${isConnect ? 'Connected' : 'Enhanced'}${hoists.subject}`;
  wrapped.become([applyForeign(around, run, wrapped.expression()), cast], name, run);
  wrapped.type = type;
}

/** Puts all the plan's layers around `wrapped`, and returns the expression for the result. */
export function addLayers(around: Surroundings, plan: Plan, wrapped: Wrapped): Code {
  const { chain } = around;
  const layers = [...plan.layers];
  for (let layer = layers.pop(); layer; layer = layers.pop()) {
    const isOutermost = !chain.hoistStatics && layers.every(({ kind }) => kind === 'static');
    if (layer.kind === 'component') {
      addComponent(around, plan, wrapped, layer, isOutermost);
    } else if (layer.kind === 'memo') {
      addMemo(around, wrapped, layer);
    } else if (layer.kind === 'static') {
      const component = wrapped.expression(wrapped.named(isOutermost));
      wrapped.statements.push(writeStatic(around, layer, component, wrapped.isFunction));
    } else {
      const run = [layer.link];
      while (layers[layers.length - 1]?.kind === 'foreign')
        run.unshift((layers.pop() as Boundary).link);
      addForeign(around, wrapped, run, layers.length === 0);
    }
  }
  const result = wrapped.expression();
  return chain.hoistStatics
    ? withStatics(around, result, wrapped.expression(wrapped.base()))
    : result;
}
