export type TabEvent = 'signIn' | 'signOut';

/** A line to the other tabs of this origin, where the browser allows one. It uses no storage. */
export interface Tabs {
  tell: (event: TabEvent) => void;
  /** Keeps the line open until the function that it returns is called. */
  listen: () => () => void;
}

function openChannel(name: string | false): BroadcastChannel | undefined {
  // Node has channels too, and there they would join the stores of different visitors.
  if (!name || typeof document === 'undefined') return undefined;
  try {
    return new BroadcastChannel(name);
  } catch {
    return undefined;
  }
}

export function createTabs(name: string | false, hear: (event: unknown) => void): Tabs {
  const listeners = new Set<object>();
  let channel: BroadcastChannel | undefined;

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
      channel ??= openChannel(name);
      if (channel) channel.onmessage = ({ data }) => hear(data);
      return () => {
        listeners.delete(listener);
        if (listeners.size > 0) return;
        channel?.close();
        channel = undefined;
      };
    },
  };
}
