'use client';
import type { CSSProperties, ReactElement } from 'react';
import { renderSlot } from '../../core/forms/renderSlot.js';
import type { Slot } from '../../core/forms/renderSlot.js';
import type { NoInference } from '../../core/types/enhancer.js';
import { useStable } from '../theme/useStable.js';
import type { StyleInput, Styles } from './types.js';
import { useStyleAs } from './useStyle.js';

export type StyleProps<P = unknown, Name extends string = string> = {
  styles: Styles<P, Name>;
} & NoInference<StyleInput<P, Name>> &
  Slot<{ style: CSSProperties }>;

/** Passes `{ style }` to a function child. The render-prop form of `useStyle`. */
export function Style<P = unknown, Name extends string = string>(
  all: StyleProps<P, Name>,
): ReactElement {
  const { styles, children, render, ...props } = all as StyleProps;
  const style = useStyleAs('<Style>', styles, props);
  return renderSlot('Style', { children, render }, useStable({ style }));
}
