// The types that the users of a chain's result see.
import type { NodePath } from '@babel/traverse';
import type { Plan } from '../plan/plan.js';
import type { Step } from '../plan/step.js';
import type { Chain } from '../read/chains.js';
import { libraryExport } from '../read/imports.js';
import { child, typeArguments, uncast, withCasts } from '../read/syntax.js';
import { annotationOf, unlessAny } from '../read/types.js';
import { code, join } from './code.js';
import type { Code } from './code.js';
import { copy } from './copy.js';
import type { Output } from './Output.js';
import { print } from './print.js';
import { declaredType, operand } from './propsType.js';
import type { PropsType } from './propsType.js';

/** The two type arguments of `compose<Inner, Outer>`. */
export function composeTypes(
  output: Output,
  { compose }: Chain,
): { inner?: PropsType; outer?: PropsType } {
  const isOurs = compose && libraryExport(child(compose, 'callee'));
  const [inner, outer] = (isOurs ? typeArguments(compose) : [])
    .map(unlessAny)
    .map((type) => type && declaredType(output, type));
  return { inner, outer };
}

/** Whether the chain is a `compose` that took no props, and gave none, for want of type arguments. */
export function takesNoProps({ project }: Output, { compose }: Chain): boolean {
  const library = compose && libraryExport(uncast(child(compose, 'callee')))?.library;
  return (
    library === 'recompose' &&
    !!project.hasRecomposeTypes &&
    typeArguments(compose as NodePath).length === 0
  );
}

/** The cast that fits the chain's result to the type that the code around it asks for, if any. */
export function expectedCast(output: Output, { path }: Chain): Code | undefined {
  if (!output.file.isTypeScript) return undefined;
  const parent = path.parentPath as NodePath;
  if (withCasts(path) !== path && !parent.isTSNonNullExpression()) {
    const type = child(parent, 'typeAnnotation');
    if (parent.isTSSatisfiesExpression()) return [' as unknown as ', copy(output, type)];
    return type.isTSAnyKeyword() || type.isTSUnknownKeyword() ? '' : ' as unknown';
  }
  const isReturned = parent.isReturnStatement() || parent.isArrowFunctionExpression();
  const returned = isReturned
    ? child(path.getFunctionParent() as NodePath, 'returnType')
    : undefined;
  const type = returned?.node
    ? child(returned, 'typeAnnotation')
    : annotationOf(path.key === 'init' ? child(parent, 'id') : undefined);
  return type && (type.isTSAnyKeyword() ? '' : [' as unknown as ', copy(output, type)]);
}

const stepsOf = ({ layers }: Plan): Step[] =>
  layers.flatMap((layer) => (layer.kind === 'component' ? layer.steps : []));

/** Whether the types of the links worked out the result's props from those of the base. */
export function infersProps(plan: Plan): boolean {
  const { chain, typing } = plan;
  const hasForeign = chain.links.some(({ name }) => !name);
  const isOpaque = chain.links.some(({ name }) => /^(rename|flatten)/.test(name ?? ''));
  return typing.isChecked && !hasForeign && !isOpaque && (!chain.compose || typing.isInferred);
}

/** What the base takes and the links do not give, with what the links take. */
export function inferredProps(output: Output, plan: Plan, base: PropsType): Code {
  const steps = stepsOf(plan);
  const end = steps.findIndex((step) => step.replacesProps);
  const isExact = steps.every(({ isOpen, exits }) => !isOpen && !exits);
  const hasDefaults = steps.some(({ changes }) => changes);
  const given: Code[] = [];
  const needs = new Map<string, Code>();
  const without = (type: PropsType): Code => {
    if (!isExact || (type !== base && hasDefaults)) return code`Partial<${type.code}>`;
    return given.length > 0 ? code`Omit<${type.code}, ${join([...given], ' | ')}>` : operand(type);
  };
  for (const { uses, provides, changes = [], link } of end < 0 ? steps : steps.slice(0, end + 1)) {
    for (const type of uses.flatMap((use) => (use.type ? [declaredType(output, use.type)] : []))) {
      const text = print(type.code, output.style);
      if (needs.has(text)) continue;
      // What a lifecycle takes was never asked of the caller.
      const isAsked = link?.name !== 'lifecycle';
      needs.set(text, isAsked ? without(type) : code`Partial<${type.code}>`);
      if (isAsked) given.push(['keyof ', /[&|]/.test(text) ? ['(', type.code, ')'] : type.code]);
    }
    given.push(
      ...[...provides, ...changes]
        .map((key) => output.string(key))
        .filter((key) => !given.includes(key)),
    );
  }
  const own =
    end < 0
      ? [without(base), ...(isExact && hasDefaults ? [code`Partial<${base.code}>`] : [])]
      : [];
  return join([...own, ...needs.values()], ' & ');
}

/** Where nothing is sure of the types, callers keep those of the base and may pass more. */
export function lenientProps(plan: Plan, base: PropsType): Code | undefined {
  const { chain, typing } = plan;
  const isSeen = chain.links.every(({ name }) => name) || typing.isInferred;
  if (!isSeen || stepsOf(plan).some((step) => step.replacesProps)) return undefined;
  return code`Partial<${base.code}> & Record<string, any>`;
}
