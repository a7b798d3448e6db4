// In TypeScript the props inside a wrapper are `any`, as they were between the links of `compose`.
// What users of the result see keeps its type.
import type { NodePath } from '@babel/traverse';
import type { Plan } from '../plan/plan.js';
import type { Chain } from '../read/chains.js';
import { libraryExport } from '../read/imports.js';
import { child, typeArguments, withCasts } from '../read/syntax.js';
import { isAnnotated } from '../read/propsUse.js';
import { code } from './code.js';
import type { Code } from './code.js';
import { copy } from './copy.js';
import type { Output } from './Output.js';

/** The two type arguments of `compose<Inner, Outer>`. */
export function composeTypes(output: Output, { compose }: Chain): { inner?: Code; outer?: Code } {
  const isOurs = output.file.isTypeScript && compose && libraryExport(child(compose, 'callee'));
  const [inner, outer] = (isOurs ? typeArguments(compose) : []).map((type) =>
    type.isTSAnyKeyword() ? undefined : copy(output, type),
  );
  return { inner, outer };
}

export const componentType = (output: Output, props: Code): Code =>
  code`${output.reactType('ComponentType')}<${props}>`;

/** The base's props that the links do not give, so that callers keep their types. */
function remainingProps(
  output: Output,
  { chain, layers }: Pick<Plan, 'chain' | 'layers'>,
): Code | undefined {
  const steps = layers.flatMap((layer) => (layer.kind === 'component' ? layer.steps : []));
  const isInferred =
    chain.links.every(({ name }) => name) || chain.links.some((link) => link.isMainEntry);
  if (!chain.base?.isIdentifier() || !isInferred || steps.some((step) => step.replacesProps))
    return undefined;
  const all = code`${output.reactType('ComponentProps')}<typeof ${copy(output, chain.base)}>`;
  const keys = steps.flatMap((step) => step.provides).map((key) => output.string(key));
  return code`Partial<${keys.length > 0 ? code`Omit<${all}, ${[...new Set(keys)].join(' | ')}>` : all}> & Record<string, any>`;
}

/** Whether the code around the chain says what type it must have. */
function hasExpectedType(path: NodePath): boolean {
  const outer = withCasts(path);
  if (outer !== path) return true;
  if (outer.key === 'init') return isAnnotated(child(outer.parentPath as NodePath, 'id'));
  return (
    /^(ReturnStatement|ArrowFunctionExpression)$/.test(outer.parent.type) &&
    !!outer.getFunctionParent()?.node.returnType
  );
}

/** The type to give the chain's result, if it needs one. */
export function resultType(output: Output, plan: Pick<Plan, 'chain' | 'layers'>): Code | undefined {
  const { chain, layers } = plan;
  if (!output.file.isTypeScript) return undefined;
  if (hasExpectedType(chain.path)) return 'any';
  if (chain.base && !chain.compose && chain.links.every(({ name }) => name === 'pure'))
    return undefined;
  const props = composeTypes(output, chain).outer ?? remainingProps(output, plan);
  if (props) return componentType(output, props);
  const isOwn = layers.find(({ kind }) => kind !== 'static')?.kind === 'component';
  return isOwn && chain.base ? undefined : componentType(output, 'any');
}
