'use client';
import { blockerStep, link } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import { shallowEqual } from '../core/values/shallowEqual.js';
import type { AnyComponent } from '../core/types/enhancer.js';
import type { TransparentEnhancer } from './types.js';

export const pureStep = (): Step => blockerStep((props, next) => !shallowEqual(props, next));

/** Updates the base only when a prop has changed, by `shallowEqual`. */
export const pure = ((Base: AnyComponent) => link('pure', pureStep())(Base)) as TransparentEnhancer;
