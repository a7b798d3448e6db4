// The HOCs that are not recompose's stay, in their order.
import type { NodePath } from '@babel/traverse';
import type { Chain } from '../read/chains.js';
import { libraryExport, origin } from '../read/imports.js';
import type { Link } from '../read/links.js';
import { callOf, child, children, isFunction, rangeOf, uncast } from '../read/syntax.js';
import { calleeName, withCasts } from '../read/syntax.js';
import { bindingOf, isFixed, isLiteral } from '../read/values.js';
import { Unsafe } from '../reasons.js';
import { call, code, links, note } from './code.js';
import type { Code } from './code.js';
import type { Surroundings } from './component.js';
import { copy, copyOperand } from './copy.js';
import type { Output } from './Output.js';

/** A `compose` that is not recompose's, if the chain or the app has one. */
export function otherCompose(output: Output, { compose }: Chain): Code | undefined {
  const callee = compose && child(compose, 'callee');
  const ours = callee && libraryExport(uncast(callee));
  if (!callee || (ours?.isMainEntry && output.file.isTypeScript)) return undefined;
  if (!ours || ours.isMainEntry)
    return output.file.isTypeScript ? undefined : copyOperand(output, callee);
  return output.project.hasRedux ? output.import('redux', 'compose') : undefined;
}

export const composed = (output: Output, compose: Code, run: Link[]): Code => [
  compose,
  output.typed('<unknown>'),
  links(run.map(({ path }) => note(rangeOf(path), copy(output, path)))),
];

/** Whether it takes just a component, as far as its name tells. */
export const looksLikeHoc = ({ path, name }: Link): boolean =>
  !!name ||
  /^(with|connect|inject|provide|enhance|graphql|reduxForm|observer|memo)|hoc$/i.test(
    calleeName(path),
  );

/** Making it once or for each base comes to the same. */
function canRepeat(path: NodePath, chain: Chain): boolean {
  const holder = withCasts(chain.path);
  const uses =
    holder.key === 'init'
      ? bindingOf(child(holder.parentPath as NodePath, 'id'))?.referencePaths
      : undefined;
  const isAppliedOnce =
    uses?.length === 1 && uses.every((use) => callOf(use) && use.scope === chain.path.scope);
  if (isAppliedOnce || isFixed(path) || isFunction(path)) return true;
  const isConnect =
    path.isCallExpression() && origin(child(path, 'callee'))?.module === 'react-redux';
  return (
    isConnect &&
    children(path, 'arguments').every(
      (each) => isFixed(each) || isLiteral(each) || isFunction(each),
    )
  );
}

/** `a(b(inner))`, or `compose(a, b)(inner)` where there is one to use. */
export function applyForeign(
  { output, hoists, chain }: Surroundings,
  run: Link[],
  inner: Code,
): Code {
  const staysInPlace = ({ path }: Link): boolean => !!chain.base || canRepeat(path, chain);
  const compose =
    run.length > 1 || run.some(({ path }) => path.isSpreadElement())
      ? otherCompose(output, chain)
      : undefined;
  if (compose && run.every(staysInPlace)) return call(composed(output, compose, run), inner);

  // `compose` hid from TypeScript whether the HOCs fit together.
  const cast = output.typed(' as never');
  return run.reduceRight<Code>((argument, link) => {
    const { path } = link;
    if (path.isSpreadElement())
      throw new Unsafe('unknown-argument', 'compose is given a list that is made at run time.');
    const name = calleeName(path) || 'enhance';
    const hoc = staysInPlace(link) ? copyOperand(output, path) : hoists.add(`${name}Hoc`, path);
    return call(hoc, cast === '' ? argument : code`${argument}${cast}`);
  }, inner);
}
