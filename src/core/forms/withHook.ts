'use client';
import { assertFunction } from '../errors/misuse.js';
import { hookStep, link } from '../fold/index.js';
import type { Enhancer, Props } from '../types/enhancer.js';

/** Turns any hook into an enhancer. The hook takes the props and returns the props to inject. */
export function withHook<Needs, Adds extends object | void>(
  useInjected: (props: Needs) => Adds,
): Enhancer<Needs, Adds extends object ? Adds : unknown> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('withHook', useInjected, 'withHook((props) => ({ user: useUser(props.id) }))');
  }
  return hookLink('withHook', useInjected as (props: Props) => Props, useInjected);
}

/**
 * `withHook` under another display name: how a pattern derives its HOC from its hook. A hot edit
 * to one of `settings` resets the hook's state.
 */
export function hookLink<Needs, Adds>(
  name: string,
  useInjected: (props: Props) => object,
  ...settings: unknown[]
): Enhancer<Needs, Adds> {
  return link(name, hookStep(useInjected, [name, ...settings]));
}
