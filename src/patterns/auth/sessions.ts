import { createSession } from './session.js';
import type { Session, SessionRules } from './session.js';

/** Stands for the current session. When that has ended, the next request begins another. */
export function createSessions(rules: SessionRules): Session {
  let current: Session | undefined;
  return {
    takeTicket(signal) {
      current ??= createSession(rules);
      return current.takeTicket(signal);
    },
    isRefreshing: () => !!current?.isRefreshing(),
    end() {
      current?.end();
      current = undefined;
    },
  };
}
