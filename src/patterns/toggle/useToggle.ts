'use client';
import { useMemo, useState } from 'react';
import { resolve } from '../../core/values/resolve.js';
import { useStateValue } from '../state/useStateValue.js';
import type { SetValue } from '../state/useStateValue.js';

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

/** An on/off state, off by default. `toggle`, `show`, `hide` and `reset` ignore their arguments. */
export function useToggle(
  initial: boolean | (() => boolean) = false,
  { on, onChange }: ToggleOptions = {},
): ToggleValue {
  const { value, setValue, reset } = useStateValue(() => !!resolve(initial), {
    value: on === undefined ? on : !!on,
    onChange,
  });
  const [actions] = useState(() => ({
    setOn: setValue,
    toggle: () => setValue((current) => !current),
    show: () => setValue(true),
    hide: () => setValue(false),
    reset,
  }));
  return useMemo(() => ({ on: value, ...actions }), [value, actions]);
}
