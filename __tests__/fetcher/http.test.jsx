/** @jest-environment ./__tests__/support/fetchEnvironment.js */
import { act, waitFor } from '@testing-library/react';
import { fetchJson, HttpError, useFetcher } from 'enfold';
import { StrictMode } from 'react';
import { observeHook } from '../support/forms.jsx';
import { startServer } from '../support/server.js';
import { stateOf } from './support.jsx';

async function connect(options, Root) {
  const server = await startServer();
  const send = ({ signal }, path = '/') => fetchJson(server.url + path, { signal });
  const view = observeHook(() => useFetcher(send, options), { Root });

  /** Starts a request, and resolves once the server has it. */
  async function request(path) {
    let result;
    act(() => void (result = view.current.fetch(path)));
    const exchange = await server.next();
    const finish = (answer) =>
      act(async () => {
        await answer(exchange);
        await result;
      });
    return { ...exchange, finish };
  }
  return { server, view, request };
}

const until = (check) => waitFor(check, { timeout: 20_000, interval: 5 });

test('a slow reply is overtaken: its connection closes, and that is no error', async () => {
  const { view, request } = await connect();
  const slow = await request('/slow');
  const fast = await request('/fast');
  expect(await slow.closed).toBe(true);
  expect(stateOf(view.current)).toEqual({ data: null, error: null, loading: true });
  await fast.finish(({ reply }) => reply(200, ['fast']));
  expect(stateOf(view.current)).toEqual({ data: ['fast'], error: null, loading: false });
});

test('replies in the wrong order leave the latest, also when the signal is not used', async () => {
  const server = await startServer();
  const view = observeHook(() => useFetcher((_context, path) => fetchJson(server.url + path)));
  await act(async () => {
    const first = view.current.fetch('/first');
    const early = await server.next();
    const second = view.current.fetch('/second');
    (await server.next()).reply(200, ['second']);
    await second;
    early.reply(200, ['first']);
    await first;
  });
  expect(stateOf(view.current)).toEqual({ data: ['second'], error: null, loading: false });
});

test.each([
  ['abort', (view) => act(() => view.current.abort())],
  ['unmounting', (view) => view.unmount()],
])('%s closes the connection, also in the middle of a body', async (_name, stop) => {
  const { view, request } = await connect();
  const { response, closed } = await request();
  await new Promise((resolve) => response.write('[1,', resolve));
  stop(view);
  expect(await closed).toBe(true);
  expect(view.current.error).toBeNull();
});

test.each([
  ['dropped', ({ response }) => response.destroy()],
  [
    'truncated',
    ({ response }) =>
      response.writeHead(200, { 'content-length': 9 }).write('123', () => response.destroy()),
  ],
])('a %s reply is an error, and the last data stays', async (_name, fail) => {
  const { view, request } = await connect({ initialData: 'last' });
  await (await request()).finish(fail);
  expect(view.current).toMatchObject({ data: 'last', loading: false });
  expect(view.current.error.name).toBe('TypeError');
});

test('a dropped connection is retried', async () => {
  const { server, view, request } = await connect({ retry: 1 });
  const first = await request();
  await first.finish(async ({ response }) => {
    response.destroy();
    (await server.next()).reply(200, ['again']);
  });
  expect(view.current.data).toEqual(['again']);
});

test('a 429 is retried after the time that its Retry-After names', async () => {
  const { server, view, request } = await connect({ retry: 1 });
  const realSetTimeout = setTimeout;
  const spy = jest.spyOn(window, 'setTimeout');
  // Lets that pause pass at once.
  spy.mockImplementation((run, delay) => realSetTimeout(run, delay === 45_000 ? 0 : delay));
  const first = await request();
  await first.finish(async ({ reply }) => {
    reply(429, { message: 'Slow down' }, { 'Retry-After': '45' });
    (await server.next()).reply(200, ['admitted']);
  });
  expect(spy).toHaveBeenCalledWith(expect.any(Function), 45_000);
  spy.mockRestore();
  expect(view.current.data).toEqual(['admitted']);
});

test('a 404 is not retried', async () => {
  const { server, view, request } = await connect({ retry: 3 });
  await (await request()).finish(({ reply }) => reply(404));
  expect(view.current.error).toBeInstanceOf(HttpError);
  expect(server.exchanges).toHaveLength(1);
});

test('in StrictMode, the server sees one request for a mount, then polls until the job is done', async () => {
  const jobs = ['queued', 'running', 'done'];
  const server = await startServer(({ reply }) => reply(200, { job: jobs.shift() }));
  const pollInterval = (data) => data?.job !== 'done' && 1;
  const send = ({ signal }) => fetchJson(server.url, { signal });
  const view = observeHook(() => useFetcher(send, { fetchOnMount: true, pollInterval }), {
    Root: StrictMode,
  });
  await until(() => expect(view.current).toMatchObject({ data: { job: 'done' }, loading: false }));
  const seen = new Set(view.seen.map(({ data }) => data?.job));
  expect(seen).toEqual(new Set([undefined, 'queued', 'running', 'done']));
  expect(server.exchanges).toHaveLength(3);
});
