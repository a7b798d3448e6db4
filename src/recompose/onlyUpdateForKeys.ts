'use client';
import type { AnyComponent, Props } from '../core/types/enhancer.js';
import { blocker } from './blocker.js';
import { assertKeys } from './checks.js';
import { keysChanged } from './keysChanged.js';
import type { TransparentEnhancer } from './types.js';

/** Updates the base only when one of the named props has changed. */
export function onlyUpdateForKeys<P = Props>(
  keys: readonly (keyof P | string)[],
): TransparentEnhancer {
  if (process.env.NODE_ENV !== 'production') {
    assertKeys('onlyUpdateForKeys', keys, "onlyUpdateForKeys(['id'])");
  }
  return ((Base: AnyComponent) => blocker('onlyUpdateForKeys', Base, keysChanged(keys))) as never;
}
