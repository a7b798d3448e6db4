import { act } from '@testing-library/react';
import { useFetcher, withFetcher } from 'enfold';
import { MODES, observeEnhancer, observeHook } from '../support/forms.jsx';
import { advance, fire, FORMS, mountFetcher, stateOf, withFakeClock } from './support.jsx';

withFakeClock();

const sent = (view) => view.calls.map(({ args }) => args.join());
const add = (list, item) => [...list, item];

function createLog() {
  const log = [];
  return {
    log,
    onSuccess: (...args) => log.push(['saved', ...args]),
    onError: (...args) => log.push(['failed', ...args]),
  };
}

describe.each(Object.keys(FORMS))('the %s', (form) => {
  test('a queue sends one after another, also past a failure', async () => {
    const { log, ...callbacks } = createLog();
    const view = mountFetcher({ overlap: 'queue', ...callbacks }, { form });
    const results = ['a', 'b', 'c'].map((item) => view.fetch(item));
    expect(sent(view)).toEqual(['a']);
    await view.calls[0].resolve(1);
    expect(sent(view)).toEqual(['a', 'b']);
    await view.calls[1].reject('refused');
    expect(stateOf(view.current)).toEqual({ data: 1, error: 'refused', loading: true });
    await view.calls[2].resolve(3);
    expect(stateOf(view.current)).toEqual({ data: 3, error: 'refused', loading: false });
    expect(await Promise.all(results)).toEqual([1, undefined, 3]);
    expect(log).toEqual([
      ['saved', 1, 'a'],
      ['failed', 'refused', 'b'],
      ['saved', 3, 'c'],
    ]);
  });

  describe.each(MODES)('%s', (_title, Root) => {
    test.each(['queue', 'all'])('writes of %p outlive their component', async (overlap) => {
      const { log, ...callbacks } = createLog();
      const view = mountFetcher({ overlap, ...callbacks }, { form, Root });
      view.fetch('a');
      view.fetch('b');
      view.unmount();
      await view.calls[0].reject('refused');
      await view.calls[1].resolve(2);
      expect(view.calls.map(({ signal }) => signal.aborted)).toEqual([false, false]);
      expect(log).toEqual([
        ['failed', 'refused', 'a'],
        ['saved', 2, 'b'],
      ]);
    });
  });

  test('a failure takes back its own optimistic change alone', async () => {
    const view = mountFetcher({ overlap: 'all', initialData: [], optimistic: add }, { form });
    for (const item of ['a', 'b', 'c']) view.fetch(item);
    expect(view.current.data).toEqual(['a', 'b', 'c']);
    await view.calls[1].reject('refused');
    expect(view.current.data).toEqual(['a', 'c']);
    await view.calls[0].resolve(['A']);
    expect(view.current.data).toEqual(['A', 'c']);
    await view.calls[2].resolve(['A', 'C']);
    expect(view.current.data).toEqual(['A', 'C']);
  });
});

test('without the options for writes, callbacks get the outcome alone', async () => {
  const { log, ...callbacks } = createLog();
  const view = mountFetcher(callbacks);
  view.fetch('password');
  await view.calls[0].reject('refused');
  expect(log).toEqual([['failed', 'refused']]);
});

test('a queued call is sent with the props that it was made with', async () => {
  const send = jest.fn(async ({ folder }, _context, name) => `${folder}/${name}`);
  const enhance = withFetcher('file', send, ({ overlap }) => ({ overlap }));
  const view = observeEnhancer(enhance, { props: { folder: 'old', overlap: 'queue' } });
  act(() => ['a', 'b'].forEach((name) => view.current.fetchFile(name)));
  view.rerender({ folder: 'new', overlap: 'latest' });
  await act(async () => {});
  expect(view.current.fileFetcher.data).toBe('old/b');
});

test('a call that is made while another is being sent waits its turn', async () => {
  const started = [];
  function send(_context, name) {
    if (started.push(name) === 1) view.current.fetch('second');
    return new Promise(() => {});
  }
  const view = observeHook(() => useFetcher(send, { overlap: 'queue' }));
  await act(async () => void view.current.fetch('first'));
  expect(started).toEqual(['first']);
});

test('a callback that throws does not stop the queue', async () => {
  const view = mountFetcher({ overlap: 'queue', onSuccess: (data) => data.missing.field });
  const rejection = expect(view.fetch('a')).rejects.toThrow(TypeError);
  view.fetch('b');
  await view.calls[0].resolve(1);
  await rejection;
  expect(sent(view)).toEqual(['a', 'b']);
});

test('abort drops the whole queue at once, though its function ignores the signal', async () => {
  const view = mountFetcher({ overlap: 'queue', initialData: [], optimistic: add });
  const results = [view.fetch('a'), view.fetch('b')];
  act(() => view.current.abort());
  expect(await Promise.all(results)).toEqual([undefined, undefined]);
  expect(stateOf(view.current)).toEqual({ data: [], error: null, loading: false });
  view.fetch('c');
  expect(sent(view)).toEqual(['a', 'c']);
});

test('setData changes the data under the optimistic changes, and aborts no write', async () => {
  const view = mountFetcher({ overlap: 'all', initialData: [], optimistic: add });
  view.fetch('pending');
  act(() => view.current.setData((list) => add(list, 'set')));
  expect(view.current.data).toEqual(['set', 'pending']);
  await view.calls[0].reject('refused');
  expect(stateOf(view.current)).toEqual({ data: ['set'], error: 'refused', loading: false });
});

test('a change that built on a failed one is left out', async () => {
  const optimistic = (rows, id, patch) =>
    patch ? { ...rows, [id]: rows[id].concat(patch) } : { ...rows, [id]: 'new' };
  const view = mountFetcher({ overlap: 'queue', initialData: {}, optimistic });
  view.fetch(1);
  view.fetch(1, ', edited');
  view.fetch(2);
  expect(view.current.data).toEqual({ 1: 'new, edited', 2: 'new' });
  await view.calls[0].reject('refused');
  expect(view.current.data).toEqual({ 2: 'new' });
});

test('a change that throws at once rejects fetch, and nothing is sent', async () => {
  const view = mountFetcher({ optimistic: add });
  await expect(view.fetch('a')).rejects.toThrow(TypeError);
  expect([view.current.loading, sent(view)]).toEqual([false, []]);
});

test('an automatic request shows no optimistic change', async () => {
  const view = mountFetcher({ watch: [], pollInterval: 100, initialData: [], optimistic: add });
  expect(view.current.data).toEqual([]);
  view.fetch('a');
  await view.calls[1].resolve(['a']);
  await advance(100);
  expect(view.current).toMatchObject({ data: ['a'], refreshing: true });
});

test.each([
  [{}, ['a']],
  [{ fetchOnMount: true }, ['', 'a', '']],
])('with %j, a refetch does not repeat a write: %j', async (options, expected) => {
  const view = mountFetcher({ ...options, overlap: 'all', refetchOnFocus: true });
  view.fetch('a');
  for (const call of view.calls) await call.resolve('done');
  fire('focus');
  expect(sent(view)).toEqual(expected);
});

test('with keepData: false, a write for the old value is reported but not shown', async () => {
  const { log, ...callbacks } = createLog();
  const options = { overlap: 'all', keepData: false, initialData: [], trustInitialData: true };
  const view = mountFetcher({ ...options, ...callbacks, optimistic: add, watch: [1] });
  view.fetch('a');
  view.rerender({ ...options, ...callbacks, optimistic: add, watch: [2] });
  await view.calls[0].resolve(['a']);
  expect([view.current.data, log]).toEqual([null, [['saved', ['a'], 'a']]]);
});

test('a debounced write that still waits is sent when its component unmounts', async () => {
  const send = jest.fn();
  const useAutosave = ({ text }) =>
    useFetcher(() => send(text), {
      watch: [text],
      debounce: 500,
      overlap: 'queue',
      initialData: '',
      trustInitialData: true,
    });
  const view = observeHook(useAutosave, { props: { text: '' } });
  view.rerender({ text: 'd' });
  view.rerender({ text: 'draft' });
  view.unmount();
  await advance(1000);
  expect(send.mock.calls).toEqual([['draft']]);
});

test('a write may be made as its component unmounts', async () => {
  const view = mountFetcher({ overlap: 'all' });
  view.unmount();
  const result = view.current.fetch('last');
  await view.calls[0].resolve('saved');
  expect(await result).toBe('saved');
});
