import { lockWhile } from './lock.js';
import { onRestore } from './page.js';
import type { Progress } from './progress.js';

export type TabEvent = 'signIn' | 'signOut';
/** `restored`: this page is back from the browser's cache, and has missed what others did. */
export type News = TabEvent | 'restored';

/** A line to the other tabs of this origin, where the browser allows one. It uses no storage. */
export interface Tabs {
  tell: (event: TabEvent) => void;
  /** Keeps the line open until the function that it returns is called. */
  listen: () => () => void;
}

function openChannel(
  name: string | false,
  hear: BroadcastChannel['onmessage'] = null,
): BroadcastChannel | undefined {
  // Node has channels too, and there they would join the stores of different visitors.
  if (!name || typeof document === 'undefined') return undefined;
  try {
    const channel: BroadcastChannel & { unref?: () => void } = new BroadcastChannel(name);
    channel.onmessage = hear;
    // With a `document` from jsdom the channel is still Node's, which keeps the process alive.
    channel.unref?.();
    return channel;
  } catch {
    return undefined;
  }
}

export function createTabs(
  name: string | false,
  { signingOut }: Progress,
  follow: (news: News) => void,
): Tabs {
  const listeners = new Set<object>();
  let channel: BroadcastChannel | undefined;
  let stopWatchingPage: (() => void) | undefined;
  // A lock, not a second message: a tab that signs out by leaving has no moment to send one.
  const othersSignedOut = name ? lockWhile(signingOut, `enfold sign-out ${name}`) : undefined;

  function hear({ data }: MessageEvent): void {
    // Until the other tab's logout is through, a login page would send this one straight back.
    if (data === 'signOut') {
      const end = signingOut.begin();
      othersSignedOut?.().then(end);
    }
    if (data === 'signIn' || data === 'signOut') follow(data);
  }

  return {
    tell(event) {
      // A channel does not hear itself, but would hear a second one.
      const line = channel ?? openChannel(name);
      line?.postMessage(event);
      if (line !== channel) line?.close();
    },
    listen() {
      const listener = {};
      listeners.add(listener);
      channel ??= openChannel(name, hear);
      stopWatchingPage ??= onRestore(() => follow('restored'));
      return () => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        channel?.close();
        stopWatchingPage?.();
        channel = undefined;
        stopWatchingPage = undefined;
      };
    },
  };
}
