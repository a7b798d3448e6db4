'use client';
import type { ReactElement } from 'react';
import { renderSlot } from '../../core/forms/renderSlot.js';
import type { Slot } from '../../core/forms/renderSlot.js';
import type { ThemeValue } from './context.js';
import { useTheme } from './useTheme.js';

export type ThemeProps = Slot<ThemeValue>;

/** Shares the theme and mode with a function child. The render-prop form of {@link useTheme}. */
export function Theme(slot: ThemeProps): ReactElement {
  return renderSlot('Theme', slot, useTheme());
}
