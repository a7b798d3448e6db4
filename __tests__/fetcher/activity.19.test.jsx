import { act } from '@testing-library/react';
import { Activity, useState } from 'react';
import { advance, mountFetcher, stateOf, withFakeClock } from './support.jsx';

withFakeClock();

function mountInActivity(options) {
  let setMode;
  function Root({ children }) {
    const [mode, set] = useState('visible');
    setMode = set;
    return <Activity mode={mode}>{children}</Activity>;
  }
  return [mountFetcher(options, { Root }), (mode) => act(async () => setMode(mode))];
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
