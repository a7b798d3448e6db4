import type { NodePath } from '@babel/traverse';
import { usesWhole } from './propsUse.js';
import type { PropsFunction } from './propsUse.js';
import { isInside, isMember, ownPaths } from './syntax.js';
import { bindingOf, hasEffects, isFixed } from './values.js';

/** Whether a tag is one of HTML's or SVG's, and so no component and no custom element. */
export const isDomTag = ({ node }: NodePath): boolean =>
  node.type === 'JSXOpeningElement' &&
  node.name.type === 'JSXIdentifier' &&
  /^[a-z][a-zA-Z\d]*$/.test(node.name.name);

/**
 * Whether nobody could tell if the function ran once more on the same props: it calls nothing,
 * looks into no object that may have changed, and makes only DOM elements without a ref.
 */
export function isInert({ source, use }: PropsFunction): boolean {
  if (!source || usesWhole(use) || hasEffects(source, true)) return false;
  const isProp = (path: NodePath): boolean => use.reads.some((read) => read.path === path);
  const isOwn = (path: NodePath): boolean => {
    const binding = bindingOf(path);
    return !!binding && isInside(binding.path, source);
  };
  return ownPaths(source).every((path) => {
    if (path.isJSXOpeningElement()) return isDomTag(path);
    if (path.isJSXAttribute()) return path.node.name.name !== 'ref';
    if (path.isObjectPattern()) return use.patterns.some((pattern) => pattern.path === path);
    if (isMember(path)) return isProp(path) || isFixed(path);
    if (path.isReferencedIdentifier() && path.isIdentifier()) return isOwn(path) || isFixed(path);
    return !/Spread|^ArrayPattern$|^For/.test(path.type);
  });
}
