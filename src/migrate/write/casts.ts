// Gives the result of a chain, in TypeScript, the type that it had.
import type { Plan } from '../plan/plan.js';
import type { Code } from './code.js';
import type { Output } from './Output.js';
import { ANY_OBJECT, componentType, isSameType } from './propsType.js';
import type { PropsType } from './propsType.js';
import { composeTypes, expectedCast, inferredProps, infersProps } from './types.js';
import { lenientProps, takesNoProps } from './types.js';
import type { Wrapped } from './Wrapped.js';
import { freeName } from './words.js';

/** The type of the props that the chain's result takes, or nothing if it takes none. */
export function resultProps(output: Output, plan: Plan, base?: PropsType): Code | undefined {
  const { outer } = composeTypes(output, plan.chain);
  if (outer || takesNoProps(output, plan.chain)) return outer?.code;
  if (base && infersProps(plan)) return inferredProps(output, plan, base);
  return (base && plan.chain.base && lenientProps(plan, base)) ?? 'any';
}

/** In TypeScript, what gives the result of an applied chain the type that it had. */
export function resultCast(output: Output, plan: Plan, wrapped: Wrapped): Code | undefined {
  const { chain } = plan;
  const expected = expectedCast(output, chain);
  if (expected !== undefined) return expected;
  const props = resultProps(output, plan, wrapped.baseProps());
  const fits =
    !wrapped.type ||
    props === 'any' ||
    isSameType(output, wrapped.type, props ? { code: props } : undefined);
  return [fits && wrapped.isFunction ? ' as ' : ' as unknown as ', componentType(output, props)];
}

/** The type of the props that an enhancer's base takes, and the type parameter that it may be. */
export function baseOfEnhancer(output: Output, plan: Plan): { type?: PropsType; generic?: string } {
  const { chain, typing } = plan;
  const { inner } = composeTypes(output, chain);
  if (inner) return { type: inner };
  if (takesNoProps(output, chain) || expectedCast(output, chain) !== undefined) {
    return { type: typing.isTyped ? ANY_OBJECT : undefined };
  }
  if (!infersProps(plan)) return {};
  const generic = freeName('P', 'BaseProps', (name) => !output.taken.has(name));
  return { type: { code: generic }, generic };
}
