import { act } from '@testing-library/react';
import { MODES } from '../support/forms.jsx';
import { advance, countTimers, fire, FORMS, httpError, mountFetcher } from './support.jsx';
import { setVisibility, withFakeClock } from './support.jsx';

withFakeClock();

/** Asserts that the next request starts in exactly `ms`. */
async function expectRequestIn(view, ms) {
  const before = view.calls.length;
  await advance(ms - 1);
  expect(view.calls).toHaveLength(before);
  await advance(1);
  expect(view.calls).toHaveLength(before + 1);
}

test.each(MODES)('polling slows and quickens with the newest data, %s', async (_title, Root) => {
  const pollInterval = (job) => ({ idle: 60_000, running: 500, done: false })[job];
  const view = mountFetcher({ fetchOnMount: true, pollInterval }, { Root });
  for (const [job, pause] of [
    ['idle', 60_000],
    ['running', 500],
    ['running', 500],
    ['idle', 60_000],
  ]) {
    await view.calls.at(-1).resolve(job);
    await expectRequestIn(view, pause);
  }
  await view.calls.at(-1).resolve('done');
  expect(await countTimers()).toBe(0);
});

test('polls never overlap: the pause begins when a request ends', async () => {
  const view = mountFetcher({ fetchOnMount: true, pollInterval: 100 });
  await advance(5000);
  expect(view.calls).toHaveLength(1);
  await view.calls[0].resolve('slow');
  await expectRequestIn(view, 100);
});

test.each(Object.keys(FORMS))('renders of the %s do not restart the timer', async (form) => {
  const view = mountFetcher({ pollInterval: () => 1000 }, { form });
  for (let elapsed = 0; elapsed < 900; elapsed += 100) {
    await advance(100);
    view.rerender({ pollInterval: () => 1000 });
  }
  await expectRequestIn(view, 100);
});

test('a new interval counts from the start of the pause', async () => {
  const view = mountFetcher({ pollInterval: 5000 });
  await advance(400);
  view.rerender({ pollInterval: 1000 });
  await expectRequestIn(view, 600);
});

test('a clock that is set back does not hold polls up', async () => {
  const view = mountFetcher({ pollInterval: 1000 });
  jest.setSystemTime(Date.now() - 3_600_000);
  act(() => view.current.setData('changed'));
  await expectRequestIn(view, 1000);
});

test.each([0, false, undefined])('an interval of %p stops polling', async (pollInterval) => {
  const view = mountFetcher({ pollInterval: 1000 });
  view.rerender({ pollInterval });
  await advance(5000);
  expect(view.calls).toHaveLength(0);
  view.rerender({ pollInterval: 1000 });
  await expectRequestIn(view, 1000);
});

test.each([Infinity, 2 ** 31])('an interval of %p does not overflow', async (pollInterval) => {
  const view = mountFetcher({ pollInterval });
  await advance(86_400_000);
  expect(view.calls).toHaveLength(0);
});

test('a hidden tab pauses polls, and catches up with one when it shows', async () => {
  const view = mountFetcher({ pollInterval: 1000 });
  setVisibility('hidden');
  await advance(60_000);
  expect(view.calls).toHaveLength(0);
  setVisibility('visible');
  expect(view.calls).toHaveLength(1);

  await view.calls[0].resolve('caught up');
  setVisibility('hidden');
  await advance(300);
  setVisibility('visible');
  await expectRequestIn(view, 700);
});

test('polls repeat the last arguments, and keep an error until one succeeds', async () => {
  const view = mountFetcher({ pollInterval: 1000 });
  view.fetch('job', 7);
  await view.calls[0].reject('down');
  await expectRequestIn(view, 1000);
  expect(view.calls[1].args).toEqual(['job', 7]);
  expect(view.current).toMatchObject({ error: 'down', loading: true });
  await view.calls[1].resolve('up');
  expect(view.current.error).toBeNull();
});

test('the next poll, and only that one, waits for Retry-After', async () => {
  const view = mountFetcher({ fetchOnMount: true, pollInterval: 1000 });
  await view.calls[0].reject(httpError(429, { 'retry-after': '20' }));
  await expectRequestIn(view, 20_000);
  await view.calls[1].resolve('fine');
  await expectRequestIn(view, 1000);
});

test('coming back to a tab fires two events and makes one request', async () => {
  const view = mountFetcher({ fetchOnMount: true, refetchOnFocus: true });
  await view.calls.pop().resolve('first');
  setVisibility('hidden');
  expect(view.calls).toHaveLength(0);
  act(() => {
    setVisibility('visible');
    fire('focus');
  });
  expect(view.calls).toHaveLength(1);
});

test.each([
  [{}, []],
  [{ refetchOnFocus: true }, ['focus']],
  [{ refetchOnReconnect: true }, ['online']],
  [{ refetchOnFocus: true, refetchOnReconnect: true, enabled: false }, []],
])('with %j, these events refetch: %j', async (options, expected) => {
  const refetched = [];
  for (const type of ['focus', 'online']) {
    const view = mountFetcher(options);
    view.fetch();
    await view.calls.pop().resolve('first');
    fire(type);
    view.unmount();
    if (view.calls.length) refetched.push(type);
  }
  expect(refetched).toEqual(expected);
});

describe.each(MODES)('after unmount no timer or listener is left, %s', (_title, Root) => {
  /** Returns a function that lists the events which fetchers still listen to. */
  function watchListeners() {
    const live = new Map(['focus', 'online', 'visibilitychange'].map((type) => [type, new Set()]));
    for (const target of [window, document]) {
      const spy = (method, change) => {
        const original = target[method];
        jest.spyOn(target, method).mockImplementation((type, listener, ...rest) => {
          live.get(type)?.[change](listener);
          original.call(target, type, listener, ...rest);
        });
      };
      spy('addEventListener', 'add');
      spy('removeEventListener', 'delete');
    }
    return () => [...live.keys()].filter((type) => live.get(type).size);
  }
  const options = { pollInterval: 1000, refetchOnFocus: true, refetchOnReconnect: true, retry: 3 };

  test('between polls', async () => {
    const listeners = watchListeners();
    const view = mountFetcher(options, { Root });
    expect([await countTimers(), listeners().length]).toEqual([1, 3]);
    view.unmount();
    expect([await countTimers(), listeners()]).toEqual([0, []]);
  });

  test('between retries', async () => {
    const view = mountFetcher({ ...options, fetchOnMount: true }, { Root });
    await view.calls[0].reject(httpError(503));
    expect(await countTimers()).toBe(1);
    view.unmount();
    expect([await countTimers(), view.calls.length]).toEqual([0, 1]);
  });
});
