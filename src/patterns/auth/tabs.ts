export type TabMessage = 'signIn' | 'signOut';

export interface Tabs {
  listen: () => void;
  stop: () => void;
  tell: (message: TabMessage) => void;
}

/** The other tabs of this origin, where the browser lets us reach them. Uses no storage. */
export function connectTabs(name: string | false, onMessage: (message: unknown) => void): Tabs {
  let listening: BroadcastChannel | undefined;

  function open(): BroadcastChannel | undefined {
    try {
      // Node has channels too, and there they would join the stores of different visitors.
      return name && typeof document !== 'undefined' ? new BroadcastChannel(name) : undefined;
    } catch {
      return undefined;
    }
  }

  return {
    listen() {
      listening ??= open();
      if (listening) listening.onmessage = ({ data }) => onMessage(data);
    },
    stop() {
      listening?.close();
      listening = undefined;
    },
    tell(message) {
      // A channel does not hear itself, but would hear a second one.
      const channel = listening ?? open();
      channel?.postMessage(message);
      if (!listening) channel?.close();
    },
  };
}
