'use client';
import { useEffect, useMemo, useRef, useState } from 'react';
import { useInsertionEffect } from '../../core/react/effects.js';
import { assertFunction } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import { shallowEqual } from '../../core/values/shallowEqual.js';
import { useLatest } from '../../core/react/useLatest.js';
import { checkInterval, checkOptions } from './checkFetcher.js';
import { createFetcher } from './createFetcher.js';
import type { FetcherStore, Snapshot } from './createFetcher.js';
import { scheduleRefetch } from './scheduleRefetch.js';
import type { FetchFunction, FetcherOptions, FetcherValue } from './types.js';

/**
 * The state of an asynchronous call. Only the latest request counts; the one before is aborted.
 * Nothing is fetched until `fetch` is called or an option asks for it.
 */
export function useFetcher<Data, Args extends unknown[] = []>(
  send: FetchFunction<Data, Args>,
  options: FetcherOptions<Data> = {},
): FetcherValue<Data, Args> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('useFetcher', send, 'useFetcher(({ signal }) => fetchJson(url, { signal }))');
    checkOptions('useFetcher', options);
  }
  const { enabled = true, initialData, pollInterval, refetchOnFocus, refetchOnReconnect } = options;
  const latest = useLatest([send, options] as const);
  const [snapshot, publish] = useState<Snapshot<Data>>(() => ({
    data: resolve(initialData) ?? null,
    error: null,
    loading: false,
    watched: false,
  }));
  const [store] = useState(() => createFetcher(latest, snapshot, publish));
  useAbortOnUnmount(store);

  const watched = (enabled && (options.watch || (options.fetchOnMount && []))) || false;
  useEffect(() => {
    if (shallowEqual(watched, store.snapshot.watched)) return;
    if (watched) store.actions.fetch(...([] as unknown as Args));
    store.update({ watched });
  });

  // Known before the effect runs, so that no frame shows the old outcome as that of new values.
  const due = !!watched && !shallowEqual(watched, snapshot.watched);
  const { data } = snapshot;
  const error = due ? null : snapshot.error;
  const loading = due || snapshot.loading;

  const idle = enabled && !loading;
  const interval = idle && resolve(pollInterval, data);
  if (process.env.NODE_ENV !== 'production' && idle) checkInterval('useFetcher', interval);
  useEffect(() => {
    const now = Date.now();
    const since = (store.idleSince = interval ? Math.min(store.idleSince ?? now, now) : undefined);
    if (!idle || !(interval || refetchOnFocus || refetchOnReconnect)) return;
    const delay = !!interval && Math.max(interval, snapshot.holdOff || 0) - (now - (since ?? now));
    return scheduleRefetch(store.refetch, delay, refetchOnFocus, refetchOnReconnect);
  }, [store, snapshot, idle, interval, refetchOnFocus, refetchOnReconnect]);

  return useMemo(() => ({ data, error, loading, ...store.actions }), [data, error, loading, store]);
}

/**
 * StrictMode and a hidden `<Activity>` clean effects up too, but not insertion effects. StrictMode
 * sets them up again at once, and must keep its request.
 */
function useAbortOnUnmount<Data, Args extends unknown[]>(store: FetcherStore<Data, Args>): void {
  const active = useRef(false);
  (useInsertionEffect || useEffect)(() => {
    store.closed = false;
    return () => {
      store.closed = true;
    };
  }, [store]);

  useEffect(() => {
    active.current = true;
    const abortUnlessBack = (): void => {
      if (active.current) return;
      // An automatic fetch that is cut short is due again when the component returns.
      if (store.snapshot.loading) store.update({ watched: false });
      store.actions.abort();
    };
    return () => {
      active.current = false;
      if (store.closed) abortUnlessBack();
      else Promise.resolve().then(abortUnlessBack);
    };
  }, [store]);
}
