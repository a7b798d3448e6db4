import { resolve } from '../../core/values/resolve.js';
import { sendAfter, sendsWrites, withChanges } from './call.js';
import type { Call, Config } from './call.js';
import { retryAfter } from './httpFailure.js';
import { isDue, isOutdated } from './snapshot.js';
import type { Inputs, Snapshot } from './snapshot.js';
import { startTimer } from './startTimer.js';
import type { FetcherValue } from './types.js';

export interface FetcherStore<Data> {
  actions: Pick<FetcherValue<Data, unknown[]>, 'fetch' | 'abort' | 'setData'>;
  /** Acts on what has changed since the last render. */
  follow: (inputs: Inputs) => void;
  /** Repeats the last request, unless one is under way. */
  refetch: () => void;
  /** Aborts what a hidden or an unmounted component no longer needs. */
  release: () => void;
}

/**
 * Keeps the pending calls and the data, and publishes a snapshot after each change. An urgent one
 * must not wait for the transition that caused it. Once unmounted, only writes go on.
 */
export function createFetcher<Data>(
  config: { readonly current: Config<Data> },
  first: Snapshot<Data>,
  publish: (snapshot: Snapshot<Data>, isUrgent?: boolean) => void,
  isMounted: () => boolean,
): FetcherStore<Data> {
  type Change = Partial<Snapshot<Data>>;
  let snapshot = first;
  let pending: Call<Data>[] = [];
  /** The data without optimistic changes. */
  let confirmed = first.data;

  const writes = (): Call<Data>[] => pending.filter((call) => call.isWrite);

  /** Makes `calls` the pending ones. The others are aborted, but only when all is in place. */
  function update(calls: Call<Data>[], change?: Change, isUrgent?: boolean): void {
    const dropped = pending.filter((call) => !calls.includes(call));
    pending = calls;
    snapshot = {
      ...snapshot,
      ...change,
      version: snapshot.version + 1,
      data: withChanges(confirmed, calls),
      loading: calls.length > 0,
      refreshing: calls.some((call) => call.cause === 'refetch'),
    };
    if (isMounted()) publish(snapshot, isUrgent);
    for (const call of dropped) call.controller.abort();
  }

  async function request(
    cause: Call<Data>['cause'],
    args: unknown[] = [],
    change?: Change,
  ): Promise<Data | undefined> {
    const [send, options] = config.current;
    const { optimistic } = options;
    const isWrite = sendsWrites(options);
    if (!isWrite && !isMounted()) return;

    const ahead = writes();
    const controller = new AbortController();
    const call: Call<Data> = { cause, isWrite, controller };
    if (optimistic && cause === 'fetch') {
      call.change = (data) => optimistic(data, ...args);
      // A change that throws rejects `fetch` before anything is sent.
      call.change(withChanges(confirmed, ahead));
    }
    // Handed over unasked, they would fill the optional parameters of a callback like `toast.error`.
    const reportedArgs = isWrite || optimistic ? args : [];
    const isWanted = (): boolean => pending.includes(call) && (isWrite || isMounted());

    function settle(outcome?: Change): void {
      pending = pending.filter((other) => other !== call);
      update(pending, outcome);
    }
    function succeed(data: Data): Data | undefined {
      if (!isWanted()) return;
      const { isEqual, onSuccess } = config.current[1];
      try {
        const isKnown = isEqual && confirmed !== null && isEqual(confirmed, data);
        if (!isKnown && !call.isOutdated) confirmed = data;
      } finally {
        // Other requests cleared `error` as they began. One since then is another write's.
        settle(cause === 'refetch' ? { error: null } : {});
      }
      if (onSuccess) onSuccess(data, ...reportedArgs);
      return data;
    }
    function fail(error: Error): undefined {
      if (!isWanted()) return;
      settle({ error, holdOff: retryAfter(error) });
      const { onError } = config.current[1];
      if (onError) onError(error, ...reportedArgs);
    }

    // A poll or a refetch must never save something a second time.
    const lastArgs = isWrite && cause === 'fetch' ? snapshot.lastArgs : [...args];
    // Ready before anything is shown or sent, either of which may queue another call at once.
    let end!: () => void;
    call.ended = new Promise<void>((resolve) => (end = resolve));
    update([...ahead, call], { ...change, lastArgs, holdOff: 0 }, cause === 'fetch');
    return sendAfter(ahead, [send, options], args, controller.signal)
      .then(succeed, fail)
      .finally(end);
  }

  function follow(inputs: Inputs): void {
    const last = snapshot.inputs;
    const isChanged = inputs.changes !== last.changes;
    if (!isChanged && inputs.mode === last.mode) return;
    const { debounce, keepData } = config.current[1];

    let calls = pending.filter((call) => call.cause !== 'debounce');
    if (keepData === false && isOutdated(last, inputs)) {
      confirmed = null;
      calls = writes();
      for (const call of calls) call.isOutdated = true;
    }
    if (!isDue(last, inputs)) {
      update(calls, { inputs });
    } else if (debounce && isChanged) {
      const controller = new AbortController();
      startTimer(() => request('watch'), debounce, controller.signal);
      update([...writes(), { cause: 'debounce', controller }], { inputs, error: null });
    } else {
      request('watch', [], { inputs, error: null });
    }
  }

  function release(): void {
    // The last edit before a form closes must be saved too.
    if (pending.some((call) => call.cause === 'debounce') && sendsWrites(config.current[1])) {
      request('watch');
    }
    const kept = pending.filter(
      ({ cause, isWrite }) =>
        isWrite || (isMounted() && (cause === 'fetch' || cause === 'refetch')),
    );
    // What `watch` asked for is due again when the component shows.
    if (kept.length < pending.length) {
      update(kept, { inputs: { ...snapshot.inputs, mode: 'manual' } });
    }
  }

  return {
    follow,
    release,
    refetch() {
      // Keeps `error`, so that a message does not blink with every poll.
      if (!pending.length) request('refetch', snapshot.lastArgs);
    },
    actions: {
      fetch: (...args) => request('fetch', args, { error: null }),
      abort() {
        if (pending.length) update([], {}, true);
      },
      setData(next) {
        confirmed = resolve(next, confirmed);
        update(writes(), { error: null });
      },
    },
  };
}
