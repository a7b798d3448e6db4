import type { Ticket } from './authFetch.js';
import { asError } from './state.js';
import type { AuthConfig } from './types.js';

interface SessionOwner {
  refresh: AuthConfig['refresh'];
  mayRenew: () => boolean;
  onExpired: (error?: Error) => void;
  /** A refresh succeeded after the session had ended. */
  onLateRefresh: () => void;
}

export interface Session {
  takeTicket: () => Ticket;
  end: () => void;
}

/** The time from one sign-in or sign-out to the next. Its requests share each refresh. */
export function createSession(owner: SessionOwner): Session {
  const controller = new AbortController();
  const { signal } = controller;
  let refreshes = 0;
  let refreshing: Promise<void> | undefined;
  let insideRefresh = false;

  const isCurrent = (): boolean => !signal.aborted;

  function expire(error?: Error): void {
    if (isCurrent()) owner.onExpired(error);
  }

  async function callRefresh(): Promise<unknown> {
    insideRefresh = true;
    try {
      return !!owner.refresh && owner.refresh({ signal });
    } finally {
      insideRefresh = false;
    }
  }

  const refresh = (): Promise<void> =>
    callRefresh().then(
      (result) => {
        refreshing = undefined;
        refreshes++;
        if (result === false) expire();
        else if (!isCurrent()) owner.onLateRefresh();
      },
      (thrown) => expire(asError(thrown)),
    );

  return {
    end: () => controller.abort(),
    takeTicket() {
      const refreshesBefore = refreshes;
      // The refresh's own request would wait for itself.
      const isRefresh = insideRefresh;
      return {
        isCurrent,
        expire,
        async renew() {
          if (isRefresh || !isCurrent() || !owner.mayRenew()) return false;
          // A slow 401 for a token that has been replaced since needs no further refresh.
          if (refreshesBefore === refreshes) refreshing ??= refresh();
          await refreshing;
          return isCurrent();
        },
      };
    },
  };
}
