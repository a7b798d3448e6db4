'use client';
import { useInsertionEffect, useLayoutEffect, useState } from '../../core/react/hooks.js';
import { resolve } from '../../core/values/resolve.js';
import { createStore } from './createStore.js';
import type { Present, Snapshot } from './createStore.js';
import { useControlWarning } from './useControlWarning.js';

/**
 * The state under `useStateValue` and `useToggle`, controlled unless `given` is `undefined`.
 * Each of React's hooks adds a tenth or more to a small component's render, so one store does the
 * work of refs and memos.
 */
export function useControllable<T, Result>(
  initial: T | (() => T),
  given: T | undefined,
  onChange: ((value: T) => void) | undefined,
  present: Present<T, Result>,
): Result {
  const [{ store, own, request, waiting }, update] = useState((): Snapshot<T, Result> => {
    const own = resolve(initial);
    return { store: createStore(own, present), own, request: 0, waiting: [] };
  });
  const controlled = given !== undefined;
  const value = controlled ? given : own;
  const result =
    store.result && Object.is(store.value, value) ? store.result : store.resultOf(value);

  // React may throw a render away, so the store learns of it in the commit. A first render takes
  // its store with it, and before React 18 no render is left waiting.
  const commit = (): void => store.commit({ value, result, controlled, onChange, request, update });
  if (!store.result || !useInsertionEffect) commit();
  /* eslint-disable react-hooks/rules-of-hooks -- fixed for a build and a version of React */
  if (useInsertionEffect) useInsertionEffect(commit);
  if (process.env.NODE_ENV !== 'production') useControlWarning(controlled);
  /* eslint-enable react-hooks/rules-of-hooks */

  useLayoutEffect(() => {
    for (const entry of waiting) {
      const { callback } = entry;
      entry.callback = undefined;
      if (callback) callback();
    }
  }, [waiting]);

  return result;
}
