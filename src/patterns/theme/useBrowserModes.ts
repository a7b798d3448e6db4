'use client';
import { useEffect, useState } from 'react';
import { useAfterCommit } from '../../core/react/hooks.js';
import { fromReact } from '../../core/react/fromReact.js';
import { useLatest } from '../../core/react/useLatest.js';
import { systemMode, watchModes } from './mode.js';
import type { ResolvedMode, ThemeMode } from './mode.js';
import { readMode, storeMode } from './storage.js';
import type { Place } from './storage.js';
import { useIsClientRender } from './useIsClientRender.js';

export interface BrowserModes {
  /** The user's choice, if there is one. */
  chosen: ThemeMode | undefined;
  /** Undefined until the browser has been asked: on the server, and while hydrating. */
  system: ResolvedMode | undefined;
  choose: (mode: ThemeMode) => void;
}

const startTransition: ((update: () => void) => void) | undefined =
  /* @__PURE__ */ fromReact('startTransition');

/** What only the browser knows, kept current: the user's choice and the system's mode. */
export function useBrowserModes(place: Place): BrowserModes {
  const mayRead = useIsClientRender();
  const [chosen, setChosen] = useState(() => (mayRead ? readMode(place) : undefined));
  const [system, setSystem] = useState(() => (mayRead ? systemMode() : undefined));
  const latestPlace = useLatest(place);

  const [{ choose, catchUp }] = useState(() => {
    // Only a change in storage counts, so a choice that could not be stored is not undone.
    let seen = { key: place.storageKey, stored: chosen, system };
    const look = (): typeof seen => ({
      key: latestPlace.current.storageKey,
      stored: readMode(latestPlace.current),
      system: systemMode(),
    });
    return {
      choose(mode: ThemeMode): void {
        storeMode(latestPlace.current, mode);
        seen = { ...look(), system: seen.system };
        setChosen(mode);
      },
      catchUp(): void {
        const before = seen;
        seen = look();
        if (seen.key !== before.key || seen.stored !== before.stored) setChosen(seen.stored);
        if (seen.system !== before.system) setSystem(seen.system);
      },
    };
  });

  // Also runs when a hidden <Activity>, which heard no events, is shown again.
  useAfterCommit(() => {
    // An urgent update would make React throw away the server's HTML in every Suspense boundary
    // that has not hydrated yet.
    if (startTransition && !mayRead) startTransition(catchUp);
    else catchUp();
  }, [place.storageKey, place.storage]);

  useEffect(() => watchModes(catchUp), [catchUp]);

  return { chosen, system, choose };
}
