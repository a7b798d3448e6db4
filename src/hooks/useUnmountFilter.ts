'use client';
import { useRef, version } from 'react';
import { useAfterCommit, useInsertionEffect } from '../core/react/hooks.js';

/** Gets the work of unmounting, and does it unless a class would not have been asked to. */
type Filter = (unmount: () => void) => void;

const always: Filter = (unmount) => unmount();

/**
 * StrictMode on React 18 rehearses the unmounting of every hook, but not of a class that lacks
 * `componentDidMount`. The rehearsal comes before the second render. Unlike a removal it spares
 * insertion effects, and unlike Suspense it mounts again at once.
 */
function useWithoutRehearsal(): Filter {
  const mayBeRehearsal = useRef(false);
  const held = useRef<(() => void) | undefined>(undefined);
  mayBeRehearsal.current = false;

  useInsertionEffect?.(() => {
    mayBeRehearsal.current = true;
    return () => {
      mayBeRehearsal.current = false;
    };
  }, []);

  // Not a passive effect: one more of those would put the rehearsal of the whole tree off.
  useAfterCommit(() => {
    held.current = undefined;
  }, []);

  return (unmount) => {
    if (!mayBeRehearsal.current) return unmount();
    mayBeRehearsal.current = false;
    held.current = unmount;
    Promise.resolve().then(() => held.current?.());
  };
}

export const useUnmountFilter: () => Filter =
  process.env.NODE_ENV !== 'production' && /* @__PURE__ */ version.startsWith('18.')
    ? useWithoutRehearsal
    : () => always;
