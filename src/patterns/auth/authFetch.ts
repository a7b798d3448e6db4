import { isTrusted } from './origins.js';
import type { AuthConfig, AuthStore } from './types.js';

/** What one request needs of the session in which it began. */
export interface Ticket {
  /** After a 401: resolves whether the request may be sent again. */
  renew: () => Promise<boolean>;
  /** Whether that session still lasts. */
  isCurrent: () => boolean;
  /** After a second 401. */
  expire: () => void;
}

/** Settles like `promise`, unless `signal` aborts first. */
function unlessAborted<T>(promise: Promise<T>, signal?: AbortSignal | null): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal?.reason ?? new DOMException('Aborted', 'AbortError'));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    promise.then(resolve, reject).then(() => signal?.removeEventListener('abort', abort));
  });
}

export function createAuthFetch(
  { getToken, origins }: Pick<AuthConfig, 'getToken' | 'origins'>,
  takeTicket: () => Ticket,
): AuthStore['fetch'] {
  return async (input, init) => {
    const given = (input as Request).url === undefined ? undefined : (input as Request);
    const url = given ? given.url : String(input);
    const ownHeaders = new Headers(init?.headers ?? given?.headers);
    // With other credentials than ours, or none, a 401 says nothing about our session.
    if (!isTrusted(url, origins) || ownHeaders.has('authorization')) return fetch(input, init);

    const options = { ...init };
    // With a token, `include` would only make CORS refuse servers that allow every origin.
    if (!getToken && given?.credentials !== 'omit') options.credentials ??= 'include';
    // A request's body, like a stream, can be read once; so each attempt gets a clone.
    const isSingleUse = given || (options.body as ReadableStream | undefined)?.getReader;
    const request = isSingleUse && new Request(input, options);
    const signal = options.signal ?? given?.signal;

    function send(token: string | null | undefined): Promise<Response> {
      const headers = new Headers(request ? request.headers : ownHeaders);
      if (token) headers.set('authorization', `Bearer ${token}`);
      if (!request) return fetch(url, { ...options, headers });
      // Any options at all reset a request's referrer.
      const { referrer, referrerPolicy } = request;
      return fetch(request.clone(), { headers, signal, referrer, referrerPolicy });
    }
    const isRefusal = (response: Response): boolean =>
      response.status === 401 && (!response.redirected || isTrusted(response.url, origins));

    const ticket = takeTicket();
    const first = await send(getToken && (await getToken()));
    if (!isRefusal(first) || !(await unlessAborted(ticket.renew(), signal))) return first;

    const token = await getToken?.();
    // One user's request must never be repeated in the name of the next.
    if (!ticket.isCurrent()) return first;
    first.body?.cancel?.().catch(() => {});
    const second = await send(token);
    if (isRefusal(second)) ticket.expire();
    return second;
  };
}
