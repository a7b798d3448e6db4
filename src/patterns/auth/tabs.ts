import { untilIdleOrLeft } from './busy.js';
import type { Busy } from './busy.js';
import { createChannel } from './channel.js';
import { NAVIGATION_LIMIT } from './leaving.js';
import { onRestore } from '../../core/dom/page.js';
import type { Progress } from './progress.js';

/** `restored`: this page is back from the browser's cache, and has missed what others did. */
export type News = 'signIn' | 'signOut' | 'restored';

/** What this page tells the origin's other tabs, and learns of them. */
export interface Tabs {
  tellSignIn: () => void;
  /** While `logout` is busy, their guards hold back as ours do. */
  tellSignOut: (logout: Busy) => void;
  /** Follows the news until the function that it returns is called. */
  listen: () => () => void;
}

export function createTabs(
  name: string | false,
  { signingOut }: Progress,
  follow: (news: News) => void,
): Tabs {
  const channel = createChannel(name, hear);
  const listeners = new Set<object>();
  let stopWatchingPage: (() => void) | undefined;
  /** For each logout under way in another tab, the function that stops waiting for it. */
  const logouts = new Set<() => void>();

  /** Until the logout is through, a login page would send this tab straight back. */
  function awaitLogout(): void {
    const end = signingOut.begin();
    // That tab may crash before it says so.
    const timer = setTimeout(stopWaiting, NAVIGATION_LIMIT);
    function stopWaiting(): void {
      logouts.delete(stopWaiting);
      clearTimeout(timer);
      end();
    }
    logouts.add(stopWaiting);
  }

  function hear(message: unknown): void {
    if (message === 'signIn' || message === 'signOut') follow(message);
    if (message === 'logoutBegun') awaitLogout();
    if (message === 'logoutEnded') [...logouts][0]?.();
  }

  return {
    tellSignIn: () => channel.post('signIn'),
    tellSignOut(logout) {
      if (logout.getState()) {
        channel.post('logoutBegun');
        untilIdleOrLeft(logout).then(() => channel.post('logoutEnded'));
      }
      channel.post('signOut');
    },
    listen() {
      if (listeners.size === 0) {
        channel.open();
        stopWatchingPage = onRestore(() => follow('restored'));
      }
      const listener = {};
      listeners.add(listener);
      return () => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        channel.close();
        stopWatchingPage?.();
      };
    },
  };
}
