import { asError } from '../../core/errors/asError.js';
import { createBusy, whileBusy } from './busy.js';
import { isOutage } from './failures.js';
import { lockWhile } from './lock.js';
import type { AuthConfig } from './types.js';

/**
 * How long a request that began during a refresh waits for it after a 401. It may be the refresh's
 * own, which would wait for ever, and after an `await` nothing tells us who called.
 */
const DOUBTFUL_WAIT = 3000;

export interface SessionRules {
  refresh: AuthConfig['refresh'];
  /** The Web Lock under which the origin's tabs take turns to refresh. */
  lockName: string;
  mayRenew: () => boolean;
  onExpired: (error?: Error) => void;
  onLateRefresh: () => void;
}

/** What one request needs of the session in which it began. */
export interface Ticket {
  hasEnded: () => boolean;
  /** Whether a 401 is a reason to renew. */
  mayRenew: () => boolean;
  /** Keeps other tabs from refreshing, until the function that it returns is called. */
  takeTurn: () => () => void;
  /** Resolves whether the request may be sent again. Rejects if the refresh met an outage. */
  renew: () => Promise<boolean>;
  /** After a second 401. */
  expire: () => void;
}

/** The requests from one sign-in or sign-out to the next. They share each refresh. */
export interface Session {
  takeTicket: (requestSignal: AbortSignal | null | undefined) => Ticket;
  isRefreshing: () => boolean;
  end: () => void;
}

function settlesWithin(promise: Promise<void> | undefined, delay: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(false), delay);
    Promise.resolve(promise)
      .then(() => resolve(true), reject)
      .then(() => clearTimeout(timer));
  });
}

/** `fetch` does not reject a 5xx, so a `refresh` that returns its response must be made to. */
function rejectOutage(result: unknown): unknown {
  const response = result as Partial<Response> | undefined;
  if (response?.ok !== false || !isOutage(response)) return result;
  throw Object.assign(new Error(`enfold: refresh was answered ${response.status}.`), { response });
}

export function createSession(rules: SessionRules): Session {
  const { refresh = () => false } = rules;
  const controller = new AbortController();
  const { signal } = controller;
  const turn = createBusy();
  const ourTurn = lockWhile(turn, rules.lockName);
  let refreshes = 0;
  /** The refresh under way, from when it begins to wait for its turn. */
  let refreshing: Promise<void> | undefined;
  /** How far the app's `refresh` is: still on the call stack, or past its first `await`. */
  let phase: 'idle' | 'called' | 'awaited' = 'idle';

  function expire(error?: Error): void {
    if (!signal.aborted) rules.onExpired(error);
  }

  async function callRefresh(): Promise<unknown> {
    phase = 'called';
    const outcome = new Promise((resolve) => resolve(refresh({ signal })));
    phase = 'awaited';
    return outcome.then(rejectOutage);
  }

  async function refreshInTurn(): Promise<void> {
    try {
      await ourTurn();
      if (signal.aborted) return;
      const result = await callRefresh();
      refreshes++;
      if (result === false) expire();
      else if (signal.aborted) rules.onLateRefresh();
    } catch (thrown) {
      // An outage says nothing about the session: the next 401 tries again.
      if (isOutage(thrown) && !signal.aborted) throw thrown;
      expire(asError(thrown));
    } finally {
      refreshing = undefined;
      phase = 'idle';
    }
  }

  function takeTicket(requestSignal: AbortSignal | null | undefined): Ticket {
    const refreshesBefore = refreshes;
    // The refresh's own request would wait for itself.
    const isOfRefresh = phase === 'called' || requestSignal === signal;
    const maybeOf = phase === 'awaited' ? refreshing : undefined;

    async function renew(): Promise<boolean> {
      // A slow 401 for a token that has been replaced since needs no further refresh.
      if (refreshesBefore === refreshes) refreshing ??= whileBusy(turn, refreshInTurn);
      const isDoubtful = !!refreshing && refreshing === maybeOf;
      if (isDoubtful && !(await settlesWithin(refreshing, DOUBTFUL_WAIT))) return false;
      await (refreshing ?? ourTurn());
      return !signal.aborted;
    }

    return {
      hasEnded: () => signal.aborted,
      mayRenew: () => !isOfRefresh && !signal.aborted && rules.mayRenew(),
      takeTurn: turn.begin,
      renew,
      expire,
    };
  }

  return {
    takeTicket,
    isRefreshing: () => !!refreshing,
    end() {
      controller.abort();
      turn.endAll();
    },
  };
}
