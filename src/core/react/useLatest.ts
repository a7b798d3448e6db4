'use client';
import { useRef } from 'react';
import { useInsertionEffect } from './hooks.js';

/**
 * A box that holds the `value` of the last committed render, for functions that keep their
 * identity. It is current by the time a child's layout effect runs.
 */
export function useLatest<T>(value: T): { readonly current: T } {
  const latest = useRef(value);
  const update = (): void => {
    latest.current = value;
  };
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a version of React
  if (useInsertionEffect) useInsertionEffect(update);
  else update();
  return latest;
}
