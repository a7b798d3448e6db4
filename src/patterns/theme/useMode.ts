'use client';
import { useRef, useState } from 'react';
import { useAfterCommit } from '../../core/react/hooks.js';
import { useLatest } from '../../core/react/useLatest.js';
import { assertMode } from './mode.js';
import type { ResolvedMode, ThemeMode } from './mode.js';
import type { ThemeProviderProps } from './props.js';
import { useBrowserModes } from './useBrowserModes.js';

export interface ModeState {
  mode: ThemeMode;
  resolvedMode: ResolvedMode;
  setMode: (mode: ThemeMode) => void;
  /** False while the mode is the server's guess. */
  known: boolean;
  /** A `mode` prop decides, so `setMode` only asks. */
  controlled: boolean;
}

/** A `setMode` that keeps its identity, passes the mode to `state.setMode` and reports changes. */
function useSetMode(
  state: ModeState,
  onModeChange: ThemeProviderProps['onModeChange'],
): ModeState['setMode'] {
  const latest = useLatest({ ...state, onModeChange });
  // Ahead of the mode on screen in a batch, in a transition, and while an owner takes its time.
  const lastAsked = useRef<ThemeMode | undefined>(undefined);
  useAfterCommit(() => {
    lastAsked.current = undefined;
  }, [state.mode, state.controlled]);

  const [setMode] = useState(() => {
    const expected = (): ThemeMode => lastAsked.current || latest.current.mode;
    return (next: ThemeMode): void => {
      assertMode('setMode', next);
      const { mode, controlled, onModeChange } = latest.current;
      // An owner that has not agreed is asked again.
      const isChange = next !== expected() || (controlled && next !== mode);
      lastAsked.current = next;
      latest.current.setMode(next);
      // Outside a batch, React 16 and 17 have rendered by now, and an effect may have reported a
      // newer mode. The last report must be the true one.
      if (isChange && next === expected()) onModeChange?.(next);
    };
  });
  return setMode;
}

const ignore = (): void => {};

/** One provider's mode: its `mode` prop, else the leader's, else the user's choice or the default. */
export function useMode(props: ThemeProviderProps, leader: ModeState | undefined): ModeState {
  const { chosen, system, choose } = useBrowserModes(props);
  const controlled = !!props.mode;
  const mode = props.mode || chosen || props.defaultMode || 'system';
  const state = leader || {
    mode,
    resolvedMode: mode === 'system' ? system || 'light' : mode,
    // Not stored either: a page that is forced to dark leaves the user's choice alone.
    setMode: controlled ? ignore : choose,
    known: !!system || (controlled && mode !== 'system'),
    controlled,
  };
  return { ...state, setMode: useSetMode(state, props.onModeChange) };
}
