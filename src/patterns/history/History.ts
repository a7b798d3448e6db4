'use client';
import type { ReactElement } from 'react';
import { renderSlot } from '../../core/forms/renderSlot.js';
import type { Slot } from '../../core/forms/renderSlot.js';
import { checkOptions } from './checkOptions.js';
import { useHistory } from './useHistory.js';
import type { HistoryOptions, HistoryValue } from './useHistory.js';

export type HistoryProps<T> = HistoryOptions & { initial: T | (() => T) } & Slot<HistoryValue<T>>;

/** Shares a value with undo and redo. The render-prop form of {@link useHistory}. */
export function History<T>({
  initial,
  limit,
  groupWithin,
  ...slot
}: HistoryProps<T>): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkOptions('<History>', { limit, groupWithin });
  return renderSlot('History', slot, useHistory(initial, { limit, groupWithin }));
}
