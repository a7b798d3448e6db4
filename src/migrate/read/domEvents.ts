import type { NodePath } from '@babel/traverse';
import { isDomTag } from './inert.js';
import { child, isCall, keyOf } from './syntax.js';

const PASSES_ON = /^JSX|^(Conditional|Logical)Expression$|^(Return|Block|If)Statement$/;

/** Whether an element goes straight into what `component` returns, and is not kept for later. */
function isReturnedBy(path: NodePath, component: NodePath): boolean {
  const parent = path.parentPath;
  if (!parent || parent === component) return !!parent;
  if (PASSES_ON.test(parent.type)) return isReturnedBy(parent, component);
  const call = parent.isFunction() ? parent.parentPath : null;
  return (
    !!call &&
    isCall(call) &&
    keyOf(child(call, 'callee')) === 'map' &&
    isReturnedBy(call, component)
  );
}

/** Whether `path` is the listener in `<button onClick={...}>`, which each render makes anew. */
export function isDomEventOf(path: NodePath, component: NodePath | undefined): boolean {
  const attribute = path.parentPath?.parent;
  const tag = path.parentPath?.parentPath?.parentPath;
  if (!component || attribute?.type !== 'JSXAttribute' || !tag || !isDomTag(tag)) return false;
  return /^on[A-Z]/.test(String(attribute.name.name)) && isReturnedBy(path, component);
}
