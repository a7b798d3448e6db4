'use client';
import { useRef } from 'react';
import { assertFunction, refusal } from '../errors/misuse.js';
import { chainHook } from '../fold/index.js';
import type { AnyComponent, Props, Shape } from '../types/enhancer.js';
import type { Merge } from '../types/flow.js';
import { shallowEqual } from '../values/shallowEqual.js';
import { getDisplayName } from '../wrapper/getDisplayName.js';

export type ChainHook<Needs, Adds> = <Own extends Needs = Needs>(
  ...props: object extends Needs ? [props?: Own] : [props: Own]
) => Merge<Own, Adds>;

/** `lifecycle(withState(Base))` was made by `lifecycle`. */
function linkName(Component: AnyComponent): string {
  const { type, displayName } = Object(Component) as { type?: unknown; displayName?: string };
  if (type && !displayName) return 'memo';
  const [name] = String(getDisplayName(Component)).split('(');
  return name === 'Component' ? 'an unnamed higher-order component' : (name as string);
}

/**
 * Turns a chain that folds into a hook, which takes the caller's props and returns what the
 * chain's base would get. Throws if a link has to be a component.
 */
export function toHook<Needs = unknown, Adds = Props>(
  enhancer: Shape<Needs, Adds> & ((Base: never) => unknown),
): ChainHook<Needs, Adds> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('toHook', enhancer, "toHook(withState('count', 'setCount', 0))");
  }
  const Base = (): null => null;
  const { useProps, end } = chainHook((enhancer as (Base: AnyComponent) => AnyComponent)(Base));
  if (end !== Base) {
    if (process.env.NODE_ENV !== 'production') {
      throw new TypeError(
        `enfold: toHook cannot fold ${linkName(end)}, which has to be a component. ` +
          'Leave that link as an HOC, and give toHook the links on one side of it.',
      );
    }
    throw refusal('toHook');
  }

  return function useChain(props: Props = {}): Props {
    // Callers write the props inline, so only their values tell whether they have changed.
    const same = useRef(props);
    if (!shallowEqual(same.current, props)) same.current = props;
    return useProps(same.current);
  } as ChainHook<Needs, Adds>;
}
