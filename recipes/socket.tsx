/**
 * WebSocket messages as a hook, an HOC and a render prop, with reconnection and a heartbeat.
 *
 * Messages are text. The server must answer the message `ping` with `pong`.
 */
'use client';
import { toRenderProps, withHook } from 'enfold';
import { useCallback, useEffect, useRef, useState } from 'react';

export interface SocketOptions {
  /** `null` keeps the socket closed: until the user is known, for example. */
  url: string | null;
  /** Milliseconds between pings, and the time allowed to connect or answer. Default: 15,000. */
  heartbeat?: number;
  /**
   * Milliseconds before reconnecting, at most. Doubles with each drop, up to 30 s, until a
   * connection has lasted for one heartbeat. Default: 1,000.
   */
  retryDelay?: number;
  /** How many of the latest messages to keep, one at least. Default: 100. */
  keep?: number;
}

export interface SocketValue {
  status: 'connecting' | 'open' | 'reconnecting' | 'closed';
  messages: string[];
  /** Returns false, and sends nothing, unless the socket is open. */
  send: (message: string) => boolean;
}

type State = Omit<SocketValue, 'send'> & Pick<SocketOptions, 'url'>;

const initial = (url: string | null): State => ({
  url,
  status: url === null ? 'closed' : 'connecting',
  messages: [],
});

export function useSocket(options: SocketOptions): SocketValue {
  const { url = null, heartbeat = 15_000, retryDelay = 1_000, keep = 100 } = options;
  const socket = useRef<WebSocket | null>(null);
  const [state, setState] = useState(() => initial(url));
  // While rendering, so that no frame shows one address's messages as another's.
  if (state.url !== url) setState(initial(url));

  useEffect(() => {
    if (url === null) return;
    const address = url;
    let failures = 0;
    let heard = false;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const update = (change: (last: State) => Partial<State>) =>
      setState((last) => (last.url === url ? { ...last, ...change(last) } : last));

    function connect() {
      const next = new WebSocket(address);
      socket.current = next;
      next.onopen = () => {
        heard = true;
        update(() => ({ status: 'open' }));
      };
      next.onmessage = ({ data }: MessageEvent<string>) => {
        heard = true;
        if (data === 'pong') return;
        update(({ messages }) => ({ messages: [...messages, data].slice(-Math.max(keep, 1)) }));
      };
      next.onclose = reconnect;
      heard = false;
      timer = setTimeout(beat, heartbeat);
    }

    // A dead connection may not report that it closed for minutes, so silence counts as closed.
    function beat() {
      if (!heard || socket.current?.readyState !== WebSocket.OPEN) return reconnect();
      // Not at the first message: a server that turns us away may say why before it closes.
      failures = 0;
      heard = false;
      socket.current.send('ping');
      timer = setTimeout(beat, heartbeat);
    }

    function reconnect() {
      disconnect();
      update(() => ({ status: 'reconnecting' }));
      // Jitter keeps all clients from returning at once after a restart.
      const limit = Math.min(retryDelay * 2 ** failures++, 30_000);
      timer = setTimeout(connect, limit * (0.5 + Math.random() / 2));
    }

    function disconnect() {
      clearTimeout(timer);
      const last = socket.current;
      socket.current = null;
      if (!last) return;
      last.onopen = last.onmessage = last.onclose = null;
      last.close();
    }

    function start() {
      disconnect();
      update((last) => ({ status: last.status === 'open' ? 'reconnecting' : last.status }));
      // After a tick, so that StrictMode's trial mount opens no connection.
      timer = setTimeout(connect);
    }

    // An open socket keeps a page out of the back/forward cache, or dies in it.
    function onPageShow({ persisted }: PageTransitionEvent) {
      if (persisted) start();
    }

    // React Native has no such events.
    globalThis.addEventListener?.('pagehide', disconnect);
    globalThis.addEventListener?.('pageshow', onPageShow);
    start();
    return () => {
      globalThis.removeEventListener?.('pagehide', disconnect);
      globalThis.removeEventListener?.('pageshow', onPageShow);
      disconnect();
    };
  }, [url, heartbeat, retryDelay, keep]);

  const send = useCallback((message: string) => {
    if (socket.current?.readyState !== WebSocket.OPEN) return false;
    socket.current.send(message);
    return true;
  }, []);

  return { status: state.status, messages: state.messages, send };
}

/** Reads the options from the props, and injects `status`, `messages` and `send`. */
export const withSocket = withHook(useSocket);

export const Socket = toRenderProps(withSocket);
