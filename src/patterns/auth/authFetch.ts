import { isTrusted } from './origins.js';
import type { AuthConfig, AuthStore } from './types.js';

/** What one request needs of the session in which it began. */
export interface Ticket {
  /** Aborted once that session has ended. */
  signal: AbortSignal;
  /** After a 401: resolves whether the request may be sent again. */
  renew: () => Promise<boolean>;
  /** After a second 401. */
  expire: () => void;
}

export function createAuthFetch(
  { getToken, origins }: Pick<AuthConfig, 'getToken' | 'origins'>,
  takeTicket: () => Ticket,
): AuthStore['fetch'] {
  return async function authFetch(input, init = {}): Promise<Response> {
    // A stream can be read once. Inside a request it can be cloned.
    if (init.body && (init.body as ReadableStream).getReader) {
      return authFetch(new Request(input, init));
    }
    const request = input as Partial<Request>;
    const url = request.url || String(input);
    const headers = new Headers(init.headers || request.headers);
    // With other credentials than ours, or none, a 401 says nothing about our session.
    if (!isTrusted(url, origins) || headers.has('authorization')) return fetch(input, init);

    // With a token, `include` would only make CORS refuse servers that allow every origin.
    const credentials = getToken || request.credentials === 'omit' ? undefined : 'include';
    const ticket = takeTicket();

    function send(token: string | null | undefined): Promise<Response> {
      const options = { credentials, signal: request.signal, ...init } as const;
      const all = new Headers(headers);
      if (token) all.set('authorization', `Bearer ${token}`);
      return fetch(request.clone ? request.clone() : url, { ...options, headers: all });
    }
    const isRefusal = (response: Response): boolean =>
      response.status === 401 && isTrusted(response.url || url, origins);

    const first = await send(getToken && (await getToken()));
    if (!isRefusal(first) || !(await ticket.renew())) return first;

    const token = getToken && (await getToken());
    // One user's request must never be repeated in the name of the next.
    if (ticket.signal.aborted) return first;
    // An unread body keeps its connection busy.
    if (first.body) first.text().catch(() => {});
    const second = await send(token);
    if (isRefusal(second)) ticket.expire();
    return second;
  };
}
