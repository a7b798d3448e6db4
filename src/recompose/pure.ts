'use client';
import { shallowEqual } from '../core/values/shallowEqual.js';
import type { AnyComponent } from '../core/types/enhancer.js';
import { blocker } from './blocker.js';
import type { TransparentEnhancer } from './types.js';

/** Updates the base only when a prop has changed, by `shallowEqual`. */
export const pure = ((Base: AnyComponent) =>
  blocker(
    'pure',
    Base,
    (props, next) => !shallowEqual(props, next),
  )) as unknown as TransparentEnhancer;
