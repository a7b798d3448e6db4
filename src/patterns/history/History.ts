'use client';
import type { ReactElement } from 'react';
import { renderSlot } from '../../core/forms/renderSlot.js';
import type { Slot } from '../../core/forms/renderSlot.js';
import { checkOptions } from './checkOptions.js';
import type { HistoryOptions, HistoryValue } from './types.js';
import { useHistory } from './useHistory.js';

export type HistoryProps<T> = HistoryOptions<T> & { initial: T | (() => T) } & Slot<
    HistoryValue<T>
  >;

/** Shares a value with undo and redo. The render-prop form of {@link useHistory}. */
export function History<T>(props: HistoryProps<T>): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkOptions('<History>', props);
  return renderSlot('History', props, useHistory(props.initial, props));
}
