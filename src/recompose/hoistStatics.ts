import { assertFunction } from '../core/errors/misuse.js';
import { hoisting } from './hoisting.js';
import type { InferableComponentEnhancer } from './types.js';

type Skipped = Record<string, boolean>;

/** What React has read since recompose's time, and what tells which component a wrapper wraps. */
const KEPT_BY_BASE: PropertyKey[] = ['contextType', 'getDerivedStateFromError', 'WrappedComponent'];

/** Makes `enhancer` copy its base's statics, but for React's own and those in `skipped`. */
export function hoistStatics<E extends (Base: never) => unknown>(enhancer: E, skipped?: Skipped): E;
export function hoistStatics<Injected>(
  enhancer: InferableComponentEnhancer<Injected>,
  skipped?: Skipped,
): InferableComponentEnhancer<Injected>;
export function hoistStatics(enhancer: (Base: never) => unknown, skipped?: Skipped): unknown {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('hoistStatics', enhancer, 'hoistStatics(withProps({ ... }))');
  }
  return hoisting(enhancer, (key) => KEPT_BY_BASE.includes(key) || skipped?.[key as string]);
}
