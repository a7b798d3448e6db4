import { once } from 'node:events';
import { createServer } from 'node:net';
import { act, waitFor } from '@testing-library/react';
import fc from 'fast-check';
import { StrictMode } from 'react';
// By path, because `ws` resolves to a stub wherever jsdom is the environment.
import WebSocketServer from '../../node_modules/ws/lib/websocket-server.js';
import { Socket, useSocket, withSocket } from '../../recipes/socket.tsx';
import { observe } from '../support/forms.jsx';

const FORMS = {
  hook: (report) => (props) => report(useSocket(props)),
  HOC: (report) => withSocket((props) => report(props)),
  'render prop': (report) => (props) => <Socket {...props}>{report}</Socket>,
};

const open = [];
// The clients first: one that outlived its server would try to reconnect.
afterEach(() =>
  open
    .splice(0)
    .reverse()
    .forEach((close) => close()),
);

function mount(props, form = FORMS.hook) {
  const socket = observe(form, { props, Root: StrictMode });
  open.push(socket.unmount);
  return socket;
}

async function startServer() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  const peers = [];
  server.on('connection', (peer) => {
    peers.push(Object.assign(peer, { received: [] }));
    peer.on('message', (data) => peer.received.push(String(data)));
  });
  await once(server, 'listening');
  open.push(() => {
    peers.forEach((peer) => peer.terminate());
    server.close();
  });
  return { url: `ws://127.0.0.1:${server.address().port}`, peers };
}

const until = (check) => waitFor(check, { interval: 2, timeout: 10_000 });
const untilState = (socket, state) => until(() => expect(socket.current).toMatchObject(state));

describe.each(Object.entries(FORMS))('the %s', (_, form) => {
  test('connects once, talks both ways, reconnects, and closes on unmount', async () => {
    const { url, peers } = await startServer();
    const socket = mount({ url, retryDelay: 1 }, form);
    const { send, status } = socket.current;
    expect([status, send('too early')]).toEqual(['connecting', false]);

    await untilState(socket, { status: 'open' });
    expect(send('hello')).toBe(true);
    peers[0].send('first');
    await untilState(socket, { messages: ['first'] });
    await until(() => expect(peers.map((peer) => peer.received)).toEqual([['hello']]));

    peers[0].terminate();
    await until(() => expect(peers).toHaveLength(2));
    peers[1].send('second');
    await untilState(socket, { status: 'open', messages: ['first', 'second'], send });

    socket.unmount();
    await once(peers[1], 'close');
    expect(send('too late')).toBe(false);
  });
});

test('of any burst, the latest messages are kept in order, without the pongs', async () => {
  const burst = fc.array(fc.oneof(fc.string({ unit: 'grapheme' }), fc.constant('pong')));
  const { url, peers } = await startServer();
  await fc.assert(
    fc.asyncProperty(burst, fc.nat(8), async (texts, keep) => {
      const socket = mount({ url, keep });
      await untilState(socket, { status: 'open' });
      const sent = [...texts, 'the last of the burst'];
      sent.forEach((text) => peers.at(-1).send(text));
      await until(() => expect(socket.current.messages).toContain(sent.at(-1)));
      expect(socket.current.messages).toEqual(
        sent.filter((text) => text !== 'pong').slice(-keep || -1),
      );
      socket.unmount();
    }),
    { numRuns: 15 },
  );
});

test("a new url closes the old connection and never shows the old one's messages", async () => {
  const [first, second] = [await startServer(), await startServer()];
  const socket = mount({ url: first.url }, FORMS.HOC);
  await untilState(socket, { status: 'open' });
  first.peers[0].send('old');
  await untilState(socket, { messages: ['old'] });

  socket.rerender({ url: second.url });
  expect(socket.current).toMatchObject({ status: 'connecting', messages: [] });
  await untilState(socket, { status: 'open' });
  await until(() => expect(first.peers[0].readyState).toBe(WebSocket.CLOSED));
  expect(socket.seen.filter((each) => each.url === second.url && each.messages.length)).toEqual([]);
});

test.each(Object.entries(FORMS))('the %s stays closed while the url is null', async (_, form) => {
  const { url, peers } = await startServer();
  const socket = mount({ url: null }, form);
  await act(() => new Promise((resolve) => setTimeout(resolve, 10)));
  // Connecting to "null" would have thrown by now.
  expect([socket.current.status, socket.current.send('early')]).toEqual(['closed', false]);

  socket.rerender({ url });
  await untilState(socket, { status: 'open' });
  peers[0].send('private');
  await untilState(socket, { messages: ['private'] });
  socket.rerender({ url: null });
  expect(socket.current).toMatchObject({ status: 'closed', messages: [] });
  await until(() => expect(peers.map((peer) => peer.readyState)).toEqual([WebSocket.CLOSED]));
});

describe('on a fake clock, with real connections', () => {
  const { setImmediate } = jest.requireActual('node:timers');
  const advance = (ms) => act(() => void jest.advanceTimersByTime(ms));
  /** Unlike `waitFor`, leaves the clock alone. */
  async function io(isDone) {
    const deadline = jest.getRealSystemTime() + 10_000;
    while (!isDone()) {
      if (jest.getRealSystemTime() > deadline) throw new Error(`Never true: ${isDone}`);
      await act(() => new Promise((resolve) => setImmediate(resolve)));
    }
  }
  beforeEach(() =>
    jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate', 'queueMicrotask'] }),
  );
  afterEach(() => {
    jest.useRealTimers();
    jest.restoreAllMocks();
  });

  test('an answered ping keeps the connection, and an unanswered one replaces it', async () => {
    const { url, peers } = await startServer();
    const socket = mount({ url });
    advance(0);
    await io(() => socket.current.status === 'open');

    for (const beats of [1, 2]) {
      advance(15_000);
      await io(() => peers[0].received.length === beats);
      ['pong', 'marker'].forEach((text) => peers[0].send(text));
      await io(() => socket.current.messages.length === beats);
    }
    advance(15_000);
    await io(() => peers[0].received.length === 3);
    advance(14_999);
    expect(socket.current.status).toBe('open');
    advance(1);
    expect(socket.current.status).toBe('reconnecting');
    advance(1_000);
    await io(() => socket.current.status === 'open' && peers[0].readyState === WebSocket.CLOSED);
    expect(peers.map((peer) => peer.received)).toEqual([['ping', 'ping', 'ping'], []]);

    socket.unmount();
    await io(() => peers[1].readyState === WebSocket.CLOSED);
    advance(1); // React 16 and 17 have a timer of their own pending.
    expect(jest.getTimerCount()).toBe(0);
  });

  test('the pause doubles up to 30 s with each drop, and starts over once a connection has lasted', async () => {
    jest.spyOn(Math, 'random').mockReturnValue(0);
    const Real = WebSocket;
    const connections = jest.spyOn(window, 'WebSocket').mockImplementation((to) => new Real(to));
    connections.OPEN = Real.OPEN;
    const { url, peers } = await startServer();
    const socket = mount({ url });
    advance(0);

    for (const limit of [1_000, 2_000, 4_000, 8_000, 16_000, 30_000, 30_000, 'again']) {
      await io(() => socket.current.status === 'open');
      if (limit === 'again') advance(15_000);
      peers.at(-1).send('the reason');
      peers.at(-1).close();
      await io(() => socket.current.status === 'reconnecting');
      advance((limit === 'again' ? 1_000 : limit) / 2 - 1);
      expect(connections).toHaveBeenCalledTimes(peers.length);
      advance(1);
      expect(connections).toHaveBeenCalledTimes(peers.length + 1);
    }
    await io(() => socket.current.status === 'open');
  });

  test('a handshake that gets no answer is given up', async () => {
    let connected = false;
    const mute = createServer((peer) => (connected = peer.resume().on('error', () => {})));
    await once(mute.listen(0, '127.0.0.1'), 'listening');
    open.push(() => mute.close());
    const socket = mount({ url: `ws://127.0.0.1:${mute.address().port}` });
    advance(0);
    await io(() => connected);
    advance(15_000);
    expect(socket.current.status).toBe('reconnecting');
    await io(() => connected.closed);
  });
});
