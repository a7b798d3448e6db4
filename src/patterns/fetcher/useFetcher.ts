'use client';
import { useEffect, useMemo, useState } from 'react';
import { assertFunction } from '../../core/errors/misuse.js';
import { resolve } from '../../core/values/resolve.js';
import type { NoInference } from '../../core/types/enhancer.js';
import { checkInterval, checkOptions } from './checkFetcher.js';
import { createSchedule } from './createSchedule.js';
import { firstSnapshot, isDue, isOutdated } from './snapshot.js';
import type { Inputs } from './snapshot.js';
import type { FetchFunction, FetcherOptions, FetcherValue } from './types.js';
import type { Mountable, Read, UntilRead } from './checkTypes.js';
import { useChangeCount } from './useChangeCount.js';
import { useFetcherStore } from './useFetcherStore.js';

/**
 * The state of an asynchronous call. Unless `overlap` says otherwise, only the latest request
 * counts. Nothing is fetched until `fetch` is called or an option asks for it.
 */
export function useFetcher<
  Data,
  Args extends unknown[] = [],
  OnMount extends boolean = boolean,
  Sent = unknown,
>(
  send: FetchFunction<Data, Args> | Read<Sent>,
  options?:
    | (FetcherOptions<Data, NoInference<Args>> & Mountable<OnMount, NoInference<Args>>)
    | UntilRead<Sent, Data>,
): FetcherValue<Data, Args>;
// Inside, arguments are passed on without a look at them, and automatic requests have none.
export function useFetcher<Data>(
  send: FetchFunction<Data, unknown[]>,
  options: FetcherOptions<Data, unknown[]> = {},
): FetcherValue<Data, unknown[]> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('useFetcher', send, 'useFetcher(({ signal }) => fetchJson(url, { signal }))');
    checkOptions('useFetcher', options);
  }
  const { enabled = true, watch, refetchOnFocus, refetchOnReconnect } = options;
  const inputs: Inputs = {
    changes: useChangeCount(watch || []),
    mode: !enabled ? 'disabled' : watch || options.fetchOnMount ? 'automatic' : 'manual',
  };
  const [store, snapshot] = useFetcherStore([send, options], () =>
    firstSnapshot(resolve(options.initialData) ?? null, inputs, options.trustInitialData),
  );
  useEffect(() => store.follow(inputs));

  // Known before the effect runs, so that no frame shows the old outcome as that of new inputs.
  const due = isDue(snapshot.inputs, inputs);
  const data =
    options.keepData === false && isOutdated(snapshot.inputs, inputs) ? null : snapshot.data;
  const error = due ? null : snapshot.error;
  const loading = due || snapshot.loading;
  const refreshing = !due && snapshot.refreshing;

  const idle = enabled && !loading;
  const interval = idle && resolve(options.pollInterval, data);
  if (process.env.NODE_ENV !== 'production' && idle) checkInterval('useFetcher', interval);
  const [schedule] = useState(() => createSchedule(store.refetch));
  useEffect(
    () => schedule(snapshot, interval, idle && refetchOnFocus, idle && refetchOnReconnect),
    [schedule, snapshot, idle, interval, refetchOnFocus, refetchOnReconnect],
  );

  return useMemo(
    () => ({ data, error, loading, refreshing, ...store.actions }),
    [data, error, loading, refreshing, store],
  );
}
