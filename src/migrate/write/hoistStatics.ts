// recompose's `hoistStatics` is one call of the package hoist-non-react-statics.
import { child, children, isFunction, rangeOf, returnsOf } from '../read/syntax.js';
import { bindingOf } from '../read/values.js';
import { align, call } from './code.js';
import type { Code } from './code.js';
import type { Surroundings } from './component.js';
import { copy } from './copy.js';

export function withStatics(
  { output, hoists, chain }: Surroundings,
  wrapper: Code,
  base: Code,
): Code {
  const skipped = chain.hoistStatics && children(chain.hoistStatics, 'arguments')[1];
  const hoist = output.import('hoist-non-react-statics', '*', 'hoistNonReactStatics');
  const cast = output.typed(' as never');
  return call(
    hoist,
    [wrapper, cast],
    [base, cast],
    ...(skipped ? [hoists.once('skippedStatics', skipped)] : []),
  );
}

/** `hoistStatics((Base) => {...})` keeps its function, which now hoists as it returns. */
export function hoistInPlace(around: Surroundings): Code | undefined {
  const { output, chain } = around;
  const [link, ...others] = chain.links;
  const fn = link?.path;
  if (chain.base || !chain.hoistStatics || others.length > 0 || !fn || !isFunction(fn)) return;
  const [parameter] = children(fn, 'params');
  const binding = parameter && bindingOf(parameter);
  const results = returnsOf(fn).flatMap((each) => (each && !each.isNullLiteral() ? [each] : []));
  const name = binding?.identifier.name ?? '';
  if (!binding?.constant || fn.node.async || output.file.isTypeScript) return undefined;
  if (results.some((each) => each.scope.getBinding(name) !== binding)) return undefined;

  const edits = results.map((result) => {
    const id = result.isClassExpression() ? result.node.id?.name : undefined;
    const statement = result.parentPath;
    // `return class Name {}` reads better as a declaration, and keeps its lines where they are.
    if (
      !id ||
      !statement?.isReturnStatement() ||
      statement.parentPath !== child(fn, 'body') ||
      statement.scope.hasBinding(id) ||
      statement.scope.hasGlobal(id)
    ) {
      return { ...rangeOf(result), code: withStatics(around, copy(output, result), name) };
    }
    const returned = output.statement('return ', withStatics(around, id, name));
    return { ...rangeOf(statement), code: align([copy(output, result), '\n', returned]) };
  });
  return copy(output, fn, edits);
}
