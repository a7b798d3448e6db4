import { resolve } from '../../core/values/resolve.js';
import { retryAfter, sendWithRetries } from './retry.js';
import type { FetchFunction, FetcherOptions, FetcherValue } from './types.js';

export interface Snapshot<Data> {
  data: Data | null;
  error: Error | null;
  loading: boolean;
  /** The values of `watch` that were last acted on. */
  watched?: readonly unknown[] | false;
  /** The pause that the server asked for with the last failure. */
  holdOff?: number;
}

export interface FetcherStore<Data, Args extends unknown[]> {
  snapshot: Snapshot<Data>;
  /** Once its owner is gone, the store starts nothing and reports nothing. */
  closed?: boolean;
  /** When the wait for the next poll began. Every request clears it. */
  idleSince?: number;
  update: (change: Partial<Snapshot<Data>>) => void;
  /** Repeats the last request, unless one is under way. */
  refetch: () => void;
  actions: Pick<FetcherValue<Data, Args>, 'fetch' | 'abort' | 'setData'>;
}

/** Runs one request at a time, the latest, and publishes each new snapshot. */
export function createFetcher<Data, Args extends unknown[]>(
  latest: { readonly current: readonly [FetchFunction<Data, Args>, FetcherOptions<Data>] },
  snapshot: Snapshot<Data>,
  publish: (snapshot: Snapshot<Data>) => void,
): FetcherStore<Data, Args> {
  let underWay: AbortController | undefined;
  let lastArgs = [] as unknown as Args;

  function update(change: Partial<Snapshot<Data>>): void {
    if (!store.closed) publish((store.snapshot = { ...store.snapshot, ...change }));
  }

  /** Makes `next` the request under way. The last one hears of it only when all is in place. */
  function replace(next: AbortController | undefined, change?: Partial<Snapshot<Data>>): void {
    const last = underWay;
    underWay = next;
    if (last || next) store.idleSince = undefined;
    update({ ...change, loading: !!next });
    last?.abort();
  }

  async function request(args: Args, change?: Partial<Snapshot<Data>>): Promise<Data | undefined> {
    if (store.closed) return;
    const [send, { retry }] = latest.current;
    const controller = new AbortController();
    const { signal } = controller;
    const settle = (outcome: Partial<Snapshot<Data>>): boolean => {
      if (signal.aborted || store.closed) return false;
      underWay = undefined;
      update({ ...outcome, loading: false });
      return true;
    };

    lastArgs = args;
    replace(controller, { ...change, holdOff: 0 });
    return sendWithRetries(() => send({ signal }, ...args), retry, signal).then(
      (data) => {
        if (!settle({ data, error: null })) return;
        const { onSuccess } = latest.current[1];
        if (onSuccess) onSuccess(data);
        return data;
      },
      (error: Error): undefined => {
        if (!settle({ error, holdOff: retryAfter(error) })) return;
        const { onError } = latest.current[1];
        if (onError) onError(error);
      },
    );
  }

  const store: FetcherStore<Data, Args> = {
    snapshot,
    update,
    // Keeps `error`, so that a message does not blink with every poll.
    refetch: () => underWay || request(lastArgs),
    actions: {
      fetch: (...args) => request(args, { error: null }),
      abort() {
        if (underWay) replace(undefined);
      },
      setData: (next) =>
        replace(undefined, { data: resolve(next, store.snapshot.data), error: null }),
    },
  };
  return store;
}
