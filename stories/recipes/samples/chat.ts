// A chat server that lives in the page, since a static site has none.

export const CHAT_URL = `ws://${location.host}/sample-chat`;

const clients = new Set<SampleSocket>();

/** As much of a `WebSocket` as the recipe uses. */
class SampleSocket {
  readyState: number = WebSocket.CONNECTING;
  onopen?: () => void;
  onclose?: () => void;
  onmessage?: (event: { data: string }) => void;

  private opening = setTimeout(() => {
    this.readyState = WebSocket.OPEN;
    clients.add(this);
    this.onopen?.();
  }, 200);

  send(message: string) {
    const [data, receivers] = message === 'ping' ? ['pong', [this]] : [message, [...clients]];
    setTimeout(() => receivers.forEach((client) => client.onmessage?.({ data })), 50);
  }

  close() {
    clearTimeout(this.opening);
    clients.delete(this);
    this.readyState = WebSocket.CLOSED;
    this.onclose?.();
  }
}

export const restartChat = () => clients.forEach((client) => client.close());

/** For a story's `beforeEach`: it returns the function that undoes it. */
export function answerChat(): () => void {
  const Real = window.WebSocket;
  window.WebSocket = new Proxy(Real, {
    construct: (_, args) =>
      args[0] === CHAT_URL ? new SampleSocket() : Reflect.construct(Real, args),
  });
  return () => (window.WebSocket = Real);
}
