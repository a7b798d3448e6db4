'use client';
import type { ReactElement } from 'react';
import { renderSlot } from '../../core/forms/renderSlot.js';
import type { Slot } from '../../core/forms/renderSlot.js';
import { useStateValue } from './useStateValue.js';
import type { StateOptions, StateValue } from './useStateValue.js';

export type StateProps<T> = StateOptions<T> & { initial?: T | (() => T) } & Slot<StateValue<T>>;

/** Shares a value and its setter with its children. The render-prop form of {@link useStateValue}. */
export function State<T>(props: StateProps<T>): ReactElement {
  return renderSlot('State', props, useStateValue(props.initial as T, props));
}
