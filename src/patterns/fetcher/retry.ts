import { asError } from '../../core/errors/asError.js';
import type { FetcherOptions } from './types.js';

const FIRST_BACKOFF = 1000;
const MAX_BACKOFF = 30_000;
const MAX_RETRY_AFTER = 60_000;

interface Reply {
  status?: number;
  headers?: { get?: (name: string) => string | null | undefined };
}

/** `HttpError` describes the reply itself; axios and ky keep it in `response`. */
const replyOf = (error: object): Reply => (error as { response?: Reply }).response || error;

/** The milliseconds that a `Retry-After` header asks for, if there is a usable one. */
export function retryAfter(error: object): number | undefined {
  const { headers } = replyOf(error);
  const header = headers && headers.get && headers.get('retry-after');
  if (!header) return;
  // HTTP dates are in GMT, also in the one form of three that does not say so.
  const delay = isNaN(+header) ? Date.parse(`${header} GMT`) - Date.now() : +header * 1000;
  if (delay >= 0) return Math.min(delay, MAX_RETRY_AFTER);
}

function isTransient(error: object): boolean {
  const { status = 0 } = replyOf(error);
  return status < 400 || status > 499 || status === 408 || status === 429;
}

const backoff = (attempt: number): number =>
  Math.min(FIRST_BACKOFF * 2 ** (attempt - 1), MAX_BACKOFF) * (1 - Math.random() / 2);

/** Resolves after `delay`, or as soon as `signal` aborts. */
const sleep = (delay: number, signal: AbortSignal): Promise<unknown> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, delay);
    signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
  });

/** Calls `send` until it succeeds, `retry` gives up or `signal` aborts. Rejects with a truthy error. */
export async function sendWithRetries<Data>(
  send: () => Data | PromiseLike<Data>,
  retry: FetcherOptions<Data>['retry'] = 0,
  signal: AbortSignal,
): Promise<Data> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await send();
    } catch (thrown) {
      const error = asError(thrown);
      const again =
        !signal.aborted &&
        (typeof retry === 'function'
          ? retry(error, attempt)
          : attempt <= retry && isTransient(error));
      if (again) await sleep(retryAfter(error) ?? backoff(attempt), signal);
      if (!again || signal.aborted) throw error;
    }
  }
}
