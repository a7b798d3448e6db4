import { isRequest, requestOptions } from '../../core/http/requestOptions.js';
import { defaultCredentials, wereCarried } from './credentials.js';
import { isTrusted, originOf, pageBase } from './origins.js';
import { listen } from '../../core/dom/page.js';
import { toReplayable } from './replayable.js';
import type { Session } from './session.js';
import type { AuthConfig, AuthStore } from './types.js';

/**
 * Another tab's refresh may void the credentials that a replay is carrying, so it waits for the
 * answer. But not for longer than this: a server checks them on arrival, and may answer much later.
 */
const REPLAY_HEAD_START = 2000;

/** `fetch` rejects as soon as its signal aborts, whatever it is waiting for. */
function unlessAborted<Value>(
  signal: AbortSignal | null | undefined,
  wait: () => Value | PromiseLike<Value>,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    function abort(): void {
      reject(signal?.reason ?? Object.assign(new Error('Aborted'), { name: 'AbortError' }));
    }
    if (signal?.aborted) return abort();
    const stopListening = listen(signal, 'abort', abort);
    new Promise<Value>((settle) => settle(wait())).then(resolve, reject).then(stopListening);
  });
}

/** An unread body keeps its connection busy. */
function discard(response: Response): void {
  if (response.body) response.text().catch(() => {});
}

export function createAuthFetch(
  { getToken, origins = [] }: Pick<AuthConfig, 'getToken' | 'origins'>,
  takeTicket: Session['takeTicket'],
): AuthStore['fetch'] {
  const usesToken = !!getToken;

  return async function authFetch(input, init = {}): Promise<Response> {
    const request = isRequest(input) ? input : undefined;
    const origin = originOf(request?.url ?? String(input), pageBase());
    // With other credentials than ours, or none, a 401 says nothing about our session.
    if (!isTrusted(origin, origins)) return fetch(input, init);
    const options = requestOptions(input, init);
    if (options.headers.has('authorization')) return fetch(input, init);

    // Named outright, because in Node a cloned Request may stop following its signal.
    const { signal = request?.signal, mode = request?.mode } = options;
    const { credentials = defaultCredentials(request, usesToken, origins) } = options;
    const route = { origin, origins, usesToken, credentials, mode };
    const replayable = toReplayable(input, { ...options, credentials, signal });
    const ticket = takeTicket(signal);

    function send(token: string | null | undefined): Promise<Response> {
      const headers = new Headers(options.headers);
      if (token) headers.set('authorization', `Bearer ${token}`);
      return replayable.send(headers);
    }

    const first = await send(getToken && (await unlessAborted(signal, getToken)));
    if (first.status !== 401 || wereCarried(first, route) === 'no' || !ticket.mayRenew()) {
      return first;
    }

    const endTurn = ticket.takeTurn();
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      if (!(await unlessAborted(signal, ticket.renew)) || !replayable.canReplay) return first;
      const token = getToken && (await unlessAborted(signal, getToken));
      // One user's request must never be repeated in the name of the next.
      if (ticket.hasEnded()) return first;
      discard(first);
      timer = setTimeout(endTurn, REPLAY_HEAD_START);
      const second = await send(token);
      if (second.status === 401 && wereCarried(second, route) === 'yes') ticket.expire();
      return second;
    } catch (thrown) {
      discard(first);
      throw thrown;
    } finally {
      clearTimeout(timer);
      endTurn();
    }
  };
}
