'use client';
import type { FunctionComponent, ReactElement } from 'react';
import { assertFunction } from '../errors/misuse.js';
import { renderSlot } from './renderSlot.js';
import type { Slot } from './renderSlot.js';
import type { AnyComponent, Enhanced, Props, Shape } from '../types/enhancer.js';
import type { Merge } from '../types/flow.js';

/** The component as @types/recompose has it. */
type Classic<Adds, Needs> = FunctionComponent<Needs & { children: (props: Adds) => ReactElement }>;

/**
 * Turns any enhancer into a render-prop component. Its function `children`, or its `render` prop,
 * is called with the props that the enhancer's base would get.
 */
export function toRenderProps<Adds = Props, Needs = unknown>(
  enhancer: Shape<Needs, Adds> & ((Base: never) => unknown),
): Enhanced<Needs & Slot<Merge<Needs, Adds>>> & Classic<Adds, Needs> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('toRenderProps', enhancer, "toRenderProps(withState('n', 'setN', 0))");
  }
  // A new base for each call, because `setStatic` and its kind write to it.
  const RenderPropsComponent = (props: Props): ReactElement =>
    renderSlot('toRenderProps', props, props);
  return (enhancer as (Base: AnyComponent) => never)(RenderPropsComponent);
}
