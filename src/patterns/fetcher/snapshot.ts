/** What a render asks of the fetcher. */
export interface Inputs {
  /** How often `watch` has changed. */
  changes: number;
  /**
   * `'automatic'` with `watch` or `fetchOnMount`. It is `'trusted'` only before the mount, if
   * `initialData` stands in for the first request.
   */
  mode: 'disabled' | 'manual' | 'automatic' | 'trusted';
}

/** The state of a fetcher at one moment. */
export interface Snapshot<Data> {
  /** Grows with each snapshot. */
  version: number;
  data: Data | null;
  error: Error | null;
  loading: boolean;
  refreshing: boolean;
  /** The inputs that were last acted on. */
  inputs: Inputs;
  /** What a refetch repeats: a new array for every request. */
  lastArgs?: unknown[];
  /** The pause that the server asked for with the last failure. */
  holdOff?: number;
}

export function firstSnapshot<Data>(
  data: Data | null,
  { mode }: Inputs,
  trustInitialData?: boolean,
): Snapshot<Data> {
  const isTrusted = mode === 'automatic' && trustInitialData && data !== null;
  return {
    version: 0,
    data,
    error: null,
    loading: false,
    refreshing: false,
    inputs: { changes: 0, mode: isTrusted ? 'trusted' : mode === 'disabled' ? mode : 'manual' },
    lastArgs: isTrusted ? [] : undefined,
  };
}

/** Whether going from the inputs `last` to `next` calls for a request. */
export const isDue = (last: Inputs, next: Inputs): boolean =>
  next.mode === 'automatic' &&
  (next.changes !== last.changes || last.mode === 'disabled' || last.mode === 'manual');

/** Whether the data that was fetched for `last` is not that of `next`. */
export const isOutdated = (last: Inputs, next: Inputs): boolean =>
  next.changes !== last.changes || (next.mode === 'disabled' && last.mode !== 'disabled');
