import { asError } from '../../core/errors/asError.js';
import type { Ticket } from './authFetch.js';
import type { AuthConfig } from './types.js';

interface Rules {
  refresh: AuthConfig['refresh'];
  mayRenew: () => boolean;
  onExpired: (error?: Error) => void;
  onLateRefresh: () => void;
}

/** A session is the requests from one sign-in or sign-out to the next. They share each refresh. */
export function createSessions(rules: Rules): { takeTicket: () => Ticket; end: () => void } {
  let current: { controller: AbortController; takeTicket: () => Ticket } | undefined;
  return {
    takeTicket() {
      if (!current) {
        const controller = new AbortController();
        current = { controller, takeTicket: createSession(controller.signal, rules) };
      }
      return current.takeTicket();
    },
    end() {
      current?.controller.abort();
      current = undefined;
    },
  };
}

function createSession(
  signal: AbortSignal,
  { refresh = () => false, mayRenew, onExpired, onLateRefresh }: Rules,
): () => Ticket {
  let refreshes = 0;
  let refreshing: Promise<void> | undefined;
  let insideRefresh = false;

  function expire(error?: Error): void {
    if (!signal.aborted) onExpired(error);
  }

  function startRefresh(): Promise<void> {
    insideRefresh = true;
    const outcome = new Promise((resolve) => resolve(refresh({ signal })));
    insideRefresh = false;
    return outcome.then(
      (result) => {
        refreshing = undefined;
        refreshes++;
        if (result === false) expire();
        else if (signal.aborted) onLateRefresh();
      },
      (thrown) => expire(asError(thrown)),
    );
  }

  return () => {
    const refreshesBefore = refreshes;
    // The refresh's own request would wait for itself.
    const isRefresh = insideRefresh;
    async function renew(): Promise<boolean> {
      if (isRefresh || signal.aborted || !mayRenew()) return false;
      // A slow 401 for a token that has been replaced since needs no further refresh.
      if (!refreshing && refreshesBefore === refreshes) refreshing = startRefresh();
      await refreshing;
      return !signal.aborted;
    }
    return { signal, renew, expire };
  };
}
