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
export function Toggle({ initial, on, onChange, ...slot }: ToggleProps): ReactElement {
  const toggle = useToggle(initial, { on, onChange });
  return renderSlot('Toggle', slot, toggle, (children) => toggle.on && children);
}
