'use client';
import { resolve } from '../../core/values/resolve.js';
import type { SetValue } from '../state/createStore.js';
import { useControllable } from '../state/useControllable.js';

export interface ToggleOptions {
  /** Makes the toggle controlled. `null` counts as off. */
  on?: boolean | null;
  /** Called once for each real change. */
  onChange?: (on: boolean) => void;
}

export interface ToggleValue {
  on: boolean;
  setOn: SetValue<boolean>;
  toggle: () => void;
  show: () => void;
  hide: () => void;
  /** Goes back to the initial value. */
  reset: () => void;
}

function asToggle(setOn: SetValue<boolean>, reset: () => void): (on: boolean) => ToggleValue {
  const toggle = (): void => setOn((on) => !on);
  const show = (): void => setOn(true);
  const hide = (): void => setOn(false);
  return (on) => ({ on, setOn, toggle, show, hide, reset });
}

/** An on/off state, off by default. `toggle`, `show`, `hide` and `reset` ignore their arguments. */
export function useToggle(
  initial: boolean | (() => boolean) = false,
  { on, onChange }: ToggleOptions = {},
): ToggleValue {
  const given = on === undefined ? undefined : !!on;
  return useControllable(() => !!resolve(initial), given, onChange, asToggle);
}
