'use client';
import { useEffect, useRef, version } from 'react';
import { useInsertionEffect } from '../core/react/effects.js';

/** Gets the work of unmounting, and does it unless a class would not have been asked to. */
type Filter = (unmount: () => void) => void;

const always: Filter = (unmount) => unmount();

/**
 * StrictMode on React 18 rehearses the unmounting of every hook, but not of a class that lacks
 * `componentDidMount`. The rehearsal comes straight after the first passive effects. Unlike
 * a removal it spares insertion effects, and unlike Suspense it runs the passive ones again.
 */
function useWithoutRehearsal(): Filter {
  const mayBeRehearsal = useRef(false);
  const held = useRef<(() => void) | undefined>(undefined);

  useInsertionEffect?.(
    () => () => {
      mayBeRehearsal.current = false;
    },
    [],
  );

  useEffect(() => {
    const wasRehearsal = !!held.current;
    held.current = undefined;
    mayBeRehearsal.current = !wasRehearsal;
    Promise.resolve().then(() => {
      mayBeRehearsal.current = false;
      // Suspense hid the component in the very task that mounted it.
      held.current?.();
      held.current = undefined;
    });
  }, []);

  return (unmount) => {
    if (mayBeRehearsal.current) held.current = unmount;
    else unmount();
  };
}

export const useUnmountFilter: () => Filter =
  process.env.NODE_ENV !== 'production' && /* @__PURE__ */ version.startsWith('18.')
    ? useWithoutRehearsal
    : () => always;
