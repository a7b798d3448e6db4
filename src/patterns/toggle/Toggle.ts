'use client';
import type { ReactElement, ReactNode } from 'react';
import { renderSlot } from '../../core/forms/renderSlot.js';
import type { Slot } from '../../core/forms/renderSlot.js';
import { useToggle } from './useToggle.js';
import type { ToggleOptions, ToggleValue } from './useToggle.js';

export type ToggleProps = ToggleOptions & {
  initial?: boolean | (() => boolean);
} & Slot<ToggleValue, ReactNode>;

/**
 * Shares an on/off state with a function child, or shows plain children while it is on.
 * The render-prop form of {@link useToggle}.
 */
export function Toggle(props: ToggleProps): ReactElement {
  const toggle = useToggle(props.initial, props);
  return renderSlot('Toggle', props, toggle, (children) => toggle.on && children);
}
