// An injected `key` is meant for the next component, so that one has to be real.
import { hasOwn } from '../values/hasOwn.js';
import type { Render } from './render.js';

function hasInjectedKey({ plan, props, isShared, index }: Render, last?: Render): boolean {
  // Shared props have not been edited, and React hides a getter named `key` in its own.
  if (index >= plan.lastHook) return !isShared && props.key !== undefined;
  // A mounted component can neither drop hooks nor gain them, so the mount decides.
  return last ? last.exit?.keyedAt === index : !isShared && hasOwn(props, 'key');
}

/** Ends the fold if the step that has just run injected a key. */
export function exitAtKey(render: Render, last: Render | undefined): void {
  const Component = hasInjectedKey(render, last) && render.plan.inner?.[render.index];
  if (Component) render.exit = { Component, keyedAt: render.index };
}
