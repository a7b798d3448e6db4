// The least that frees a `compose` of other HOCs from recompose.
import type { NodePath } from '@babel/traverse';
import type { Plan } from '../plan/plan.js';
import { child, rangeOf, typeArguments, withCasts } from '../read/syntax.js';
import { resultProps } from './casts.js';
import { code } from './code.js';
import type { Code } from './code.js';
import type { Surroundings } from './component.js';
import { copy, copyOperand } from './copy.js';
import { applyForeign, looksLikeHoc, otherCompose } from './foreign.js';
import type { Edit, Output } from './Output.js';
import { replacing } from './place.js';
import { componentType } from './propsType.js';
import { expectedCast } from './types.js';

/** The type argument of redux's `compose`, which is the type of the component that it makes. */
function madeType(output: Output, plan: Plan): Code {
  const { chain } = plan;
  if (expectedCast(output, chain) === undefined)
    return componentType(output, resultProps(output, plan));
  // `unknown` may be cast to anything, and `never` may be assigned to anything.
  return withCasts(chain.path) === chain.path ? 'never' : 'unknown';
}

function withOtherCompose(output: Output, plan: Plan, compose: NodePath, other: Code): Edit {
  const { start, end } = rangeOf(child(compose, 'callee'));
  const types = typeArguments(compose)[0]?.parentPath;
  const type = output.file.isTypeScript ? ['<', madeType(output, plan), '>'] : '';
  return { start, end: types ? rangeOf(types).end : end, code: [other, type] };
}

/** The one edit that does it, or nothing if the chain must be written out in full. */
export function recomposed(around: Surroundings, plan: Plan): Edit | undefined {
  const { output, chain } = around;
  const { path, links, base, compose } = chain;
  const { isTypeScript } = output.file;
  const last = links[links.length - 1];
  if (!compose || !last || chain.hoistStatics || links.some(({ name }) => name)) return undefined;
  const isCast = withCasts(path) !== path;

  if (links.length === 1 && !last.path.isSpreadElement()) {
    if (isTypeScript && (base || !isCast)) return undefined;
    if (base) return { ...rangeOf(compose), code: copyOperand(output, last.path) };
    const isPrimary = last.path.isCallExpression() || last.path.isIdentifier();
    return replacing(path, copy(output, last.path), isPrimary);
  }

  // A const with a union for its type would be narrowed to the `never` that it is given.
  if (base && !isCast && expectedCast(output, chain)) return undefined;
  const other = otherCompose(output, chain);
  if (other) return withOtherCompose(output, plan, compose, other);
  if (base || isTypeScript || looksLikeHoc(last)) return undefined;
  // The last function of a `compose` gets every argument.
  const args = output.fresh('args');
  return replacing(
    path,
    code`(...${args}) => ${applyForeign(around, links, ['...', args])}`,
    false,
  );
}
