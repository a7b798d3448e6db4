import { sendWithRetries } from './retry.js';
import { withTimeout } from './timeout.js';
import type { Attempt } from './timeout.js';
import type { FetchFunction, FetcherOptions } from './types.js';

/** The function and the options of a render. */
export type Config<Data> = readonly [
  FetchFunction<Data, unknown[]>,
  FetcherOptions<Data, unknown[]>,
];

/** A request from the moment it is asked for until its outcome. */
export interface Call<Data> {
  /** `'debounce'` holds the place of a request for `watch` that still waits. */
  cause: 'fetch' | 'watch' | 'debounce' | 'refetch';
  controller: AbortController;
  /** Only `abort` stops a write. */
  isWrite?: boolean;
  /** Its optimistic change. */
  change?: (data: Data | null) => Data | null;
  /** Whether `keepData: false` has dropped the data that it was made for. */
  isOutdated?: boolean;
  /** Resolves when its outcome has been reported, or it was aborted. */
  ended?: Promise<unknown>;
}

export const sendsWrites = ({ overlap }: Pick<FetcherOptions<unknown>, 'overlap'>): boolean =>
  overlap === 'queue' || overlap === 'all';

/** `data` with the optimistic changes of `calls`, oldest first. */
export function withChanges<Data>(data: Data | null, calls: Call<Data>[]): Data | null {
  return calls.reduce((changed, { change, isOutdated }) => {
    try {
      return change && !isOutdated ? change(changed) : changed;
    } catch {
      // It worked when its call was made, so it built on a change that has been taken back.
      return changed;
    }
  }, data);
}

/**
 * Sends a request at once, or in a queue when the calls `ahead` have ended. Rejects as soon as
 * `signal` aborts, so that a function that ignores it holds up neither a queue nor a form's action.
 */
export function sendAfter<Data>(
  ahead: Call<Data>[],
  [send, { overlap, retry, timeout }]: Config<Data>,
  args: unknown[],
  signal: AbortSignal,
): Promise<Data> {
  const attempt: Attempt<Data> = async (signal) => send({ signal }, ...args);
  return new Promise((resolve, reject) => {
    function start(): void {
      if (signal.aborted) return reject();
      const limited = timeout ? withTimeout(attempt, timeout) : attempt;
      sendWithRetries(limited, retry, signal).then(resolve, reject);
    }
    signal.addEventListener('abort', reject);
    if (overlap === 'queue' && ahead.length) {
      // All of them: some may have been made while `overlap` was 'all'.
      Promise.all(ahead.map((call) => call.ended)).then(start);
    } else {
      start();
    }
  });
}
