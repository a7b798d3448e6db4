'use client';
import { link } from '../fold/fold.js';
import { hookStep } from '../fold/hookStep.js';
import { assertFunction } from '../errors/misuse.js';
import type { Enhancer, Props } from '../types/enhancer.js';

/** Turns any hook into an enhancer. The hook takes the props and returns the props to inject. */
export function withHook<Needs, Adds extends object | void>(
  useInjected: (props: Needs) => Adds,
): Enhancer<Needs, Adds extends object ? Adds : unknown> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('withHook', useInjected, 'withHook((props) => ({ user: useUser(props.id) }))');
  }
  return hookLink('withHook', useInjected as (props: Props) => Props);
}

/** `withHook` under another display name: how a pattern derives its HOC from its hook. */
export function hookLink<Needs, Adds>(
  name: string,
  useInjected: (props: Props) => object,
): Enhancer<Needs, Adds> {
  return link(name, hookStep(useInjected as (props: Props) => Props));
}
