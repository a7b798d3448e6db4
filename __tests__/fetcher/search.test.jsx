// The options for reads: debounce, keepData, trustInitialData, isEqual and refetchOnFocus.
import { act } from '@testing-library/react';
import { advance, countTimers, fire, FORMS, mountFetcher, stateOf } from './support.jsx';
import { withFakeClock } from './support.jsx';

withFakeClock();

describe.each(Object.keys(FORMS))('the %s', (form) => {
  const mount = (options) => mountFetcher(options, { form });

  describe('debounce', () => {
    const search = (query) => ({ watch: [query], enabled: query !== '', debounce: 300 });

    test('sends one request after the last key, and is loading from the first', async () => {
      const view = mount(search(''));
      view.seen.length = 0;
      for (const query of ['a', 'ab', 'abc']) {
        view.rerender(search(query));
        await advance(299);
      }
      expect(view.calls).toHaveLength(0);
      await advance(1);
      expect(view.calls).toHaveLength(1);
      expect(view.seen.filter(({ loading, refreshing }) => !loading || refreshing)).toEqual([]);
    });

    test('does not delay the mount, and a change aborts the old request at once', async () => {
      const view = mount(search('a'));
      view.rerender(search('ab'));
      expect(view.calls.map(({ signal }) => signal.aborted)).toEqual([true]);
      await view.calls[0].resolve('for a');
      expect(stateOf(view.current)).toEqual({ data: null, error: null, loading: true });
    });

    test.each([
      ['clearing the box', (view) => view.rerender(search('')), 0],
      ['abort', (view) => act(() => view.current.abort()), 0],
      ['unmounting', (view) => view.unmount(), 0],
      ['fetch', (view) => view.fetch(), 1],
    ])('%s ends the wait', async (_name, end, requests) => {
      const view = mount(search(''));
      view.rerender(search('a'));
      end(view);
      expect(await countTimers()).toBe(0);
      expect(view.calls).toHaveLength(requests);
    });
  });

  describe('keepData: false', () => {
    const about = (id, enabled) => ({ watch: [id], enabled, keepData: false });

    test.each([
      ['watch changes', about(2)],
      ['enabled turns false', about(1, false)],
    ])('no render shows the old data once %s', async (_name, next) => {
      const view = mount(about(1));
      await view.calls[0].resolve('one');
      view.fetch();
      expect(view.current.data).toBe('one');
      view.seen.length = 0;
      view.rerender(next);
      await view.calls[1].resolve('one again');
      view.rerender(about(1));
      expect(new Set(view.seen.map(({ data }) => data))).toEqual(new Set([null]));
    });

    test('initial and fetched data stay in a fetcher that was never enabled', async () => {
      const view = mount({ ...about(1, false), initialData: 'initial' });
      expect(view.current.data).toBe('initial');
      view.fetch();
      await view.calls[0].resolve('asked for');
      view.rerender(about(1, false));
      expect(view.current.data).toBe('asked for');
    });
  });

  describe('trustInitialData', () => {
    const trusting = { watch: [1], trustInitialData: true, refetchOnFocus: true };

    test.each(['known', 0])('with %p the mount neither fetches nor loads', (initialData) => {
      const view = mount({ ...trusting, initialData });
      expect(view.calls).toHaveLength(0);
      expect(view.seen.filter(({ loading }) => loading)).toEqual([]);
      view.rerender({ ...trusting, initialData, watch: [2] });
      expect(view.calls).toHaveLength(1);
    });

    test.each([undefined, null, () => undefined])('with %p the mount fetches', (initialData) => {
      expect(mount({ ...trusting, initialData }).calls).toHaveLength(1);
    });

    test('focus makes the request that the data stood in for', () => {
      const view = mount({ ...trusting, initialData: 'known' });
      fire('focus');
      expect(view.calls.map(({ args }) => args)).toEqual([[]]);
    });
  });

  test('isEqual keeps the old data for an equal reply, and is not asked about null', async () => {
    const onSuccess = jest.fn();
    const view = mount({ isEqual: (old, next) => old.version === next.version, onSuccess });
    const replies = [{ version: 1 }, { version: 1 }, { version: 2 }];
    const shown = [];
    for (const reply of replies) {
      view.fetch();
      await view.calls.at(-1).resolve(reply);
      shown.push(replies.indexOf(view.current.data));
    }
    expect(shown).toEqual([0, 0, 2]);
    expect(onSuccess).toHaveBeenCalledTimes(3);
  });

  test('an isEqual that throws rejects fetch, and leaves nothing loading', async () => {
    const view = mount({ initialData: 'old', isEqual: (old) => old.missing.field });
    const rejection = expect(view.fetch()).rejects.toThrow(TypeError);
    await view.calls[0].resolve('new');
    await rejection;
    expect(stateOf(view.current)).toEqual({ data: 'old', error: null, loading: false });
  });

  test('a fetcher that has never run has nothing to repeat', () => {
    const view = mount({ refetchOnFocus: true, refetchOnReconnect: true, initialData: 'known' });
    fire('focus');
    fire('online');
    expect(view.calls).toHaveLength(0);
  });

  test.each([
    [5000, [0, 5000, 10_000]],
    [0, [0, 4999, 5000, 9999, 10_000]],
  ])('refetchOnFocus: %d refetches at %j', async (refetchOnFocus, expected) => {
    const view = mount({ fetchOnMount: true, refetchOnFocus });
    await view.calls.pop().resolve('first');
    const [start, times] = [Date.now(), []];
    for (const pause of [0, 4999, 1, 4999, 1]) {
      await advance(pause);
      fire('focus');
      if (view.calls.length) times.push(Date.now() - start);
      await view.calls.pop()?.resolve('again');
    }
    expect(times).toEqual(expected);
  });

  test('refreshing tells polls and refetches from the other requests', async () => {
    const options = { pollInterval: 1000, refetchOnFocus: true, refetchOnReconnect: true };
    const view = mount({ ...options, watch: [1] });
    const causes = {
      mount: () => {},
      poll: () => advance(1000),
      fetch: () => void view.fetch(),
      focus: () => fire('focus'),
      watch: () => view.rerender({ ...options, watch: [2] }),
      online: () => fire('online'),
    };
    const refreshes = [];
    for (const [name, cause] of Object.entries(causes)) {
      await cause();
      if (view.current.refreshing) refreshes.push(name);
      await view.calls.pop().resolve(name);
      expect(view.current.refreshing).toBe(false);
    }
    expect(refreshes).toEqual(['poll', 'focus', 'online']);
  });
});
