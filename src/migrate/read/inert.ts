import type { NodePath } from '@babel/traverse';
import { usesWhole } from './propsUse.js';
import type { PropsFunction } from './propsUse.js';
import { child, isInside, isMember, ownPaths } from './syntax.js';
import { bindingOf, hasEffects, isFixed } from './values.js';

/** Whether a tag is one of HTML's or SVG's, and so no component and no custom element. */
export const isDomTag = ({ node }: NodePath): boolean =>
  node.type === 'JSXOpeningElement' &&
  node.name.type === 'JSXIdentifier' &&
  /^[a-z][a-zA-Z\d]*$/.test(node.name.name);

function isOwn(path: NodePath, fn: NodePath): boolean {
  const binding = bindingOf(isMember(path) ? child(path, 'object') : path);
  return !!binding && isInside(binding.path, fn);
}

/** Whether an updater gives the same at once, when `useState` may call it, as in the next render. */
export const isTimeless = (fn: NodePath): boolean =>
  !hasEffects(fn, true) &&
  ownPaths(fn)
    .filter((path) => isMember(path) || path.isReferencedIdentifier())
    .every((path) => isOwn(path, fn) || isFixed(path));

/**
 * Whether nobody could tell if the function ran once more on the same props: it calls nothing,
 * looks into no object that may have changed, and makes only DOM elements without a ref.
 */
export function isInert({ source, use }: PropsFunction): boolean {
  if (!source || usesWhole(use) || hasEffects(source, true)) return false;
  const isProp = (path: NodePath): boolean => use.reads.some((read) => read.path === path);
  return ownPaths(source).every((path) => {
    if (path.isJSXOpeningElement()) return isDomTag(path);
    if (path.isJSXAttribute()) return path.node.name.name !== 'ref';
    if (path.isObjectPattern()) return use.patterns.some((pattern) => pattern.path === path);
    if (isMember(path)) return isProp(path) || isFixed(path);
    if (path.isReferencedIdentifier() && path.isIdentifier())
      return isOwn(path, source) || isFixed(path);
    return !/Spread|^ArrayPattern$|^For/.test(path.type);
  });
}
