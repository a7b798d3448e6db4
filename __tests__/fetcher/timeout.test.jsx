import { act } from '@testing-library/react';
import { advance, countTimers, FORMS, mountFetcher, withFakeClock } from './support.jsx';

withFakeClock();

test.each(Object.keys(FORMS))('the %s fails on time, and aborts the attempt', async (form) => {
  const onError = jest.fn();
  const view = mountFetcher({ fetchOnMount: true, timeout: 500, onError }, { form });
  await advance(499);
  expect([view.current.loading, view.calls[0].signal.aborted]).toEqual([true, false]);
  await advance(1);
  await view.calls[0].resolve('too late');
  const { data, error, loading } = view.current;
  expect([data, loading, error.name]).toEqual([null, false, 'TimeoutError']);
  expect(view.calls[0].signal.reason).toBe(error);
  expect(onError.mock.calls).toEqual([[error]]);
});

test('the error is ours, not the one with which a client answers the abort', async () => {
  const view = mountFetcher({ fetchOnMount: true, timeout: 500 });
  const [{ signal, rejectNow }] = view.calls;
  signal.addEventListener('abort', () => rejectNow(new Error('canceled')));
  await advance(500);
  expect(view.current.error.name).toBe('TimeoutError');
});

test('each attempt has the whole time, and a signal of its own', async () => {
  jest.spyOn(Math, 'random').mockReturnValue(0);
  const view = mountFetcher({ fetchOnMount: true, timeout: 500, retry: 1 });
  for (const ms of [500, 1000, 499]) await advance(ms);
  expect(view.calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  await view.calls[1].resolve('in time');
  expect(view.current).toMatchObject({ data: 'in time', error: null });
  expect(await countTimers()).toBe(0);
});

test('waiting in a queue takes none of the time, and a timeout lets the next go', async () => {
  const view = mountFetcher({ overlap: 'queue', timeout: 500 });
  view.fetch('first');
  view.fetch('second');
  await advance(500);
  await advance(499);
  expect(view.calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test('abort reaches the attempt, and leaves no timer or error', async () => {
  const view = mountFetcher({ fetchOnMount: true, timeout: 500 });
  act(() => view.current.abort());
  expect([view.calls[0].signal.aborted, await countTimers()]).toEqual([true, 0]);
  expect(view.current.error).toBeNull();
});

test.each([0, false, Infinity])('a timeout of %p is no limit', async (timeout) => {
  const view = mountFetcher({ fetchOnMount: true, timeout });
  await advance(86_400_000);
  expect(view.current.loading).toBe(true);
});
