import { asError } from '../../core/errors/asError.js';
import { isTransient, retryAfter } from './httpFailure.js';
import { startTimer } from './startTimer.js';
import type { Attempt } from './timeout.js';
import type { FetcherOptions } from './types.js';

const FIRST_BACKOFF = 1000;
const MAX_BACKOFF = 30_000;

const backoff = (failures: number): number =>
  Math.min(FIRST_BACKOFF * 2 ** (failures - 1), MAX_BACKOFF) * (1 - Math.random() / 2);

/** Resolves after `delay`, or never if `signal` aborts. */
const sleep = (delay: number, signal: AbortSignal): Promise<void> =>
  new Promise((resolve) => startTimer(resolve, delay, signal));

/** Makes attempts until one succeeds, `retry` gives up or `signal` aborts. */
export async function sendWithRetries<Data>(
  attempt: Attempt<Data>,
  retry: FetcherOptions<Data>['retry'] = 0,
  signal: AbortSignal,
): Promise<Data> {
  for (let count = 1; ; count++) {
    try {
      return await attempt(signal);
    } catch (thrown) {
      const error = asError(thrown);
      const again =
        !signal.aborted &&
        (typeof retry === 'function' ? retry(error, count) : count <= retry && isTransient(error));
      if (again) await sleep(retryAfter(error) ?? backoff(count), signal);
      if (!again || signal.aborted) throw error;
    }
  }
}
