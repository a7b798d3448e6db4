/**
 * WebSocket messages as a hook, an HOC and a render prop, with reconnection and a heartbeat.
 *
 * Messages are text. The server must answer the message `ping` with `pong`.
 */
'use client';
import { toRenderProps, withHook } from 'enfold';
import { useCallback, useEffect, useRef, useState } from 'react';

export interface SocketOptions {
  url: string;
  /** Milliseconds between pings, and the time allowed to connect or answer. Default: 15,000. */
  heartbeat?: number;
  /** Milliseconds before reconnecting, at most. Doubles per failure, up to 30 s. Default: 1,000. */
  retryDelay?: number;
  /** How many of the latest messages to keep, one at least. Default: 100. */
  keep?: number;
}

export interface SocketValue {
  status: 'connecting' | 'open' | 'reconnecting';
  messages: string[];
  /** Returns false, and sends nothing, unless the socket is open. */
  send: (message: string) => boolean;
}

const initial: Omit<SocketValue, 'send'> = { status: 'connecting', messages: [] };

export function useSocket(options: SocketOptions): SocketValue {
  const { url, heartbeat = 15_000, retryDelay = 1_000, keep = 100 } = options;
  const socket = useRef<WebSocket | null>(null);
  const [state, setState] = useState({ url, ...initial });
  // While rendering, so that no frame shows one address's messages as another's.
  if (state.url !== url) setState({ url, ...initial });

  useEffect(() => {
    let failures = 0;
    let heard = false;
    const update = (change: (last: typeof state) => Partial<typeof state>) =>
      setState((last) => (last.url === url ? { ...last, ...change(last) } : last));

    function connect() {
      const next = (socket.current = new WebSocket(url));
      next.onopen = () => {
        heard = true;
        update(() => ({ status: 'open' }));
      };
      next.onmessage = ({ data }: MessageEvent<string>) => {
        heard = true;
        failures = 0;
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
      if (last) last.onopen = last.onmessage = last.onclose = null;
      last?.close();
    }

    update((last) => ({ status: last.status === 'open' ? 'reconnecting' : last.status }));
    // After a tick, so that StrictMode's trial mount opens no connection.
    let timer = setTimeout(connect);
    return disconnect;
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
