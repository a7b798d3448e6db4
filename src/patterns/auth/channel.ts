/** A line to the other tabs of this origin, where the browser allows one. It uses no storage. */
export interface Channel {
  post: (message: string) => void;
  /** Messages are heard only while it is open. It can post at any time. */
  open: () => void;
  close: () => void;
}

function connect(name: string | false): BroadcastChannel | undefined {
  // Node has channels too, and there they would join the stores of different visitors.
  if (!name || typeof document === 'undefined') return undefined;
  try {
    return new BroadcastChannel(name);
  } catch {
    return undefined;
  }
}

export function createChannel(name: string | false, hear: (message: unknown) => void): Channel {
  let line: (BroadcastChannel & { unref?: () => void }) | undefined;

  return {
    post(message) {
      // A channel does not hear itself, but would hear a second one.
      const sender = line ?? connect(name);
      sender?.postMessage(message);
      if (sender !== line) sender?.close();
    },
    open() {
      line = connect(name);
      if (!line) return;
      line.onmessage = ({ data }) => hear(data);
      // With a `document` from jsdom the channel is still Node's, which keeps the process alive.
      line.unref?.();
    },
    close() {
      line?.close();
      line = undefined;
    },
  };
}
