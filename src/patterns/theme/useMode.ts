'use client';
import * as React from 'react';
import { useEffect, useRef, useState } from 'react';
import { useAfterCommit } from '../../core/react/effects.js';
import { useLatest } from '../../core/react/useLatest.js';
import { assertMode, darkQuery, readMode, storeMode } from './mode.js';
import type { ResolvedMode, ThemeMode } from './mode.js';
import { useIsClientRender } from './useIsClientRender.js';

export interface ModeState {
  mode: ThemeMode;
  resolvedMode: ResolvedMode;
  setMode: (mode: ThemeMode) => void;
  /** The browser has been asked. Until then the mode is the server's guess. */
  known: boolean;
}

const startTransition: ((update: () => void) => void) | undefined = /* @__PURE__ */ Reflect.get(
  React,
  'startTransition',
);

const systemMode = (): ResolvedMode => (darkQuery()?.matches ? 'dark' : 'light');

/** One provider's mode: the user's choice, else the default, with `system` resolved. */
export function useMode(defaultMode: ThemeMode, storageKey: string | undefined): ModeState {
  const mayRead = useIsClientRender();
  const [chosen, setChosen] = useState(() => (mayRead ? readMode(storageKey) : undefined));
  const [system, setSystem] = useState(() => (mayRead ? systemMode() : undefined));
  const keyRead = useRef(storageKey);
  const latestKey = useLatest(storageKey);

  useAfterCommit(() => {
    const catchUp = (): void => {
      const stored = readMode(storageKey);
      if (stored || keyRead.current !== storageKey) setChosen(stored);
      keyRead.current = storageKey;
      setSystem(systemMode());
    };
    // An urgent update would make React throw away the server's HTML in every Suspense boundary
    // that has not hydrated yet.
    if (startTransition && !mayRead) startTransition(catchUp);
    else catchUp();
  }, [storageKey]);

  useEffect(() => {
    const found = darkQuery();
    // Safari before 14 cannot listen, and follows the system from the next page load.
    const query = found && 'addEventListener' in found && found;
    const onSystem = (): void => setSystem(systemMode());
    const onStorage = ({ key }: StorageEvent): void => {
      // `localStorage.clear()` names no key.
      if (storageKey && (!key || key === storageKey)) setChosen(readMode(storageKey));
    };
    if (query) query.addEventListener('change', onSystem);
    window.addEventListener('storage', onStorage);
    return () => {
      if (query) query.removeEventListener('change', onSystem);
      window.removeEventListener('storage', onStorage);
    };
  }, [storageKey]);

  const [setMode] = useState(() => (next: ThemeMode) => {
    assertMode('setMode', next);
    setChosen(next);
    if (latestKey.current) storeMode(latestKey.current, next);
  });

  const mode = chosen || defaultMode;
  const resolvedMode = mode === 'system' ? system || 'light' : mode;
  return { mode, resolvedMode, setMode, known: !!system };
}
