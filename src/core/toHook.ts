'use client';
import { planOf } from './fold.js';
import { propsOf } from './layer.js';
import type { Layer } from './layer.js';
import { shallowEqual } from './shallowEqual.js';
import type { Merge, Props, Shape } from './types.js';
import { useSteps } from './useSteps.js';

export type ChainHook<Needs, Adds> = <Own extends Needs = Needs>(
  ...props: object extends Needs ? [props?: Own] : [props: Own]
) => Merge<Own, Adds>;

export function toHook<Needs = unknown, Adds = Props>(
  enhancer: Shape<Needs, Adds> & ((Base: never) => unknown),
): ChainHook<Needs, Adds> {
  const { steps } = planOf(enhancer((() => null) as never) as never);
  return function useChain(props: Props = {}) {
    return propsOf(useSteps(steps, props, shallowEqual, false).layers[steps.length] as Layer);
  } as ChainHook<Needs, Adds>;
}
