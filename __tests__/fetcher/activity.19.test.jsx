import { act } from '@testing-library/react';
import { Activity, useState } from 'react';
import { advance, fire, FORMS, mountFetcher, stateOf, withFakeClock } from './support.jsx';

withFakeClock();

function mountInActivity(options, form) {
  let setMode;
  function Root({ children }) {
    const [mode, set] = useState('visible');
    setMode = set;
    return <Activity mode={mode}>{children}</Activity>;
  }
  return [mountFetcher(options, { form, Root }), (mode) => act(async () => setMode(mode))];
}

test('a hidden Activity aborts, and fetches what it missed when it shows', async () => {
  const [view, setMode] = mountInActivity({ fetchOnMount: true });
  await setMode('hidden');
  expect(view.calls.map(({ signal }) => signal.aborted)).toEqual([true]);
  await setMode('visible');
  await view.calls[1].resolve('data');
  expect(stateOf(view.current)).toEqual({ data: 'data', error: null, loading: false });
});

test('a hidden Activity keeps its data and does not poll', async () => {
  const [view, setMode] = mountInActivity({ fetchOnMount: true, pollInterval: 1000 });
  await view.calls[0].resolve('data');
  await setMode('hidden');
  await advance(5000);
  expect(view.calls).toHaveLength(1);
  await setMode('visible');
  await advance(0);
  expect(view.calls).toHaveLength(2);
  expect(view.current.data).toBe('data');
});

describe.each(Object.keys(FORMS))('the %s', (form) => {
  test.each([
    ['while it is hidden', ['hidden', 'answer', 'visible']],
    ['after it shows again', ['hidden', 'visible', 'answer']],
  ])('a call of fetch gets its outcome %s', async (_when, steps) => {
    const onSuccess = jest.fn();
    const [view, setMode] = mountInActivity({ watch: [1], onSuccess }, form);
    const result = view.fetch('mine');
    for (const step of steps)
      await (step === 'answer' ? view.calls[1].resolve('data') : setMode(step));
    expect(stateOf(view.current)).toEqual({ data: 'data', error: null, loading: false });
    expect([await result, onSuccess.mock.calls]).toEqual(['data', [['data']]]);
    expect(view.calls).toHaveLength(2);
  });

  test('unmounting while hidden aborts', async () => {
    const [view, setMode] = mountInActivity({}, form);
    view.fetch();
    await setMode('hidden');
    await act(async () => view.unmount());
    expect(view.calls[0].signal.aborted).toBe(true);
  });
});

test('a queue goes on while hidden, and its failure shows afterwards', async () => {
  const optimistic = (list, item) => [...list, item];
  const [view, setMode] = mountInActivity({ overlap: 'queue', initialData: [], optimistic });
  view.fetch('a');
  view.fetch('b');
  await setMode('hidden');
  await view.calls[0].resolve(['a']);
  await view.calls[1].reject('refused');
  await setMode('visible');
  expect(stateOf(view.current)).toEqual({ data: ['a'], error: 'refused', loading: false });
});

test('a debounced change waits until it shows', async () => {
  const options = { debounce: 300, initialData: 'known', trustInitialData: true };
  const [view, setMode] = mountInActivity({ ...options, watch: ['a'] });
  view.rerender({ ...options, watch: ['ab'] });
  await setMode('hidden');
  await advance(1000);
  expect(view.calls).toHaveLength(0);
  await setMode('visible');
  expect(view.calls).toHaveLength(1);
});

test('showing fetches only if watch changed meanwhile', async () => {
  const [view, setMode] = mountInActivity({ watch: [{ id: 1 }], keepData: false });
  await view.calls[0].resolve('one');
  for (const [id, data] of [
    [1, 'one'],
    [2, null],
  ]) {
    await setMode('hidden');
    await act(async () => view.rerender({ watch: [{ id }], keepData: false }));
    await setMode('visible');
    expect([view.calls.length, view.current.data]).toEqual([id, data]);
  }
});

test('a network that returned while it was hidden mends a failure', async () => {
  const onLine = jest.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
  const [view, setMode] = mountInActivity({ fetchOnMount: true, refetchOnReconnect: true });
  await view.calls[0].reject('offline');
  await setMode('hidden');
  onLine.mockReturnValue(true);
  fire('online');
  await setMode('visible');
  await view.calls[1].reject('down');
  expect([view.calls.length, view.current.error]).toEqual([2, 'down']);
});
