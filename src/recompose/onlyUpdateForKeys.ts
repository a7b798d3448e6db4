'use client';
import { blockerStep, link } from '../core/fold/index.js';
import type { Props } from '../core/types/enhancer.js';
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
  return link('onlyUpdateForKeys', blockerStep(keysChanged(keys)));
}
