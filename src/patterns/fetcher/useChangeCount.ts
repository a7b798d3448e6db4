'use client';
import { useEffect, useRef } from 'react';
import { useInsertionEffect } from '../../core/react/hooks.js';
import { checkWatchRests } from './checkFetcher.js';
import { observe } from './watch.js';
import type { Watched } from './watch.js';

/** How often `values` have changed since the mount, this render included. */
export function useChangeCount(values: readonly unknown[]): number {
  const committed = useRef<Watched | undefined>(undefined);
  const watched = observe(committed.current, values);
  if (process.env.NODE_ENV !== 'production') checkWatchRests(committed.current, watched);
  // An insertion effect also runs in a hidden <Activity>.
  (useInsertionEffect || useEffect)(() => {
    committed.current = watched;
  });
  return watched.changes;
}
