'use client';
import { memo } from 'react';
import type { FunctionComponent } from 'react';
import { blockerStep, link } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import { isFastRefreshOn } from '../core/react/fastRefresh.js';
import { isReact19 } from '../core/react/version.js';
import { shallowEqual } from '../core/values/shallowEqual.js';
import type { AnyComponent } from '../core/types/enhancer.js';
import { isClassComponent } from './isClassComponent.js';
import type { TransparentEnhancer } from './types.js';

/**
 * `memo` of a plain function adds no component, and blocks at a fraction of a hook's cost. Not up
 * to React 18, where enzyme must find the base, nor under Fast Refresh, which would remount it.
 */
function asMemo(Base: AnyComponent): AnyComponent | undefined {
  if (process.env.NODE_ENV !== 'production' && isFastRefreshOn()) return undefined;
  const isPlain =
    typeof Base === 'function' && !isClassComponent(Base) && !('defaultProps' in Base);
  return isReact19 && isPlain ? memo(Base as FunctionComponent) : undefined;
}

export const pureStep = (): Step => ({
  ...blockerStep((props, next) => !shallowEqual(props, next)),
  asBase: asMemo,
});

/** Updates the base only when a prop has changed, by `shallowEqual`. */
export const pure = ((Base: AnyComponent) => link('pure', pureStep())(Base)) as TransparentEnhancer;
