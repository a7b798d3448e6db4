import hoistNonReactStatics from 'hoist-non-react-statics';
import type { ComponentType } from 'react';
import { assertFunction } from '../core/misuse.js';
import type { InferableComponentEnhancer } from './types.js';

type Skipped = Record<string, boolean>;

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
  return (Base: ComponentType) => {
    const Wrapper = enhancer(Base as never) as ComponentType;
    const keep = { WrappedComponent: 'WrappedComponent' in Wrapper, ...skipped };
    return hoistNonReactStatics(Wrapper, Base, keep as Record<string, true>);
  };
}
