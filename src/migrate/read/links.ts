// Tells recompose's enhancers, and the functions that join them, from other code.
import type { NodePath } from '@babel/traverse';
import { isOtherCompose, libraryExport, origin } from './imports.js';
import { child, children, typeArguments, uncast } from './syntax.js';

/** One enhancer of a chain. */
export interface Link {
  path: NodePath;
  /** recompose's name for it. A foreign HOC has none. */
  name?: string;
  args: NodePath[];
  /** Its type arguments. */
  types: NodePath[];
  isMainEntry: boolean;
  library?: string;
}

/** Enhancers as they are, and not functions that return one. */
const READY = /^(pure|renderNothing|toClass|onlyUpdateForPropTypes)$/;
const FACTORIES = new Set(
  `branch defaultProps flattenProp fromRenderProps getContext hoistStatics lifecycle mapProps
  mapPropsStream onlyUpdateForKeys renameProp renameProps renderComponent setDisplayName
  setPropTypes setStatic shouldUpdate withContext withHandlers withProps withPropsOnChange
  withReducer withState withStateHandlers`.split(/\s+/),
);

/** A quick look, which spares most files the cost of their scopes. */
export const mayHaveChains = (text: string): boolean =>
  text.includes('recompose') ||
  (text.includes('enfold') &&
    (text.match(/\w+/g) ?? []).some((word) => FACTORIES.has(word) || READY.test(word)));

export const foreignLink = (path: NodePath): Link => ({
  path,
  args: [],
  types: [],
  isMainEntry: false,
});

export function readLink(given: NodePath): Link {
  const path = uncast(given);
  const isCalled = path.isCallExpression();
  const found = libraryExport(isCalled ? child(path, 'callee') : path);
  if (found && (isCalled ? FACTORIES.has(found.name) : READY.test(found.name))) {
    const [args, types] = isCalled ? [children(path, 'arguments'), typeArguments(path)] : [[], []];
    return { path, ...found, args, types };
  }
  return foreignLink(given);
}

export function isCompose(path: NodePath): boolean {
  if (!path.isCallExpression()) return false;
  const callee = uncast(child(path, 'callee'));
  return libraryExport(callee)?.name === 'compose' || isOtherCompose(origin(callee));
}

/** The links that `branch` chooses between. */
export const armsOf = (link: Link): NodePath[] =>
  link.name === 'branch' ? link.args.slice(1) : [];
