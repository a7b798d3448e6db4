/** @jest-environment node */
import { useFetcher } from 'enfold';

// Enzyme's adapter brings this renderer, which runs effects without a DOM.
const paths = [`${__dirname}/../lanes/react${REACT_MAJOR}`];
const { act, create } = require(require.resolve('react-test-renderer', { paths }));

test('it fetches, polls and cleans up with no window or document', async () => {
  expect([typeof window, typeof document]).toEqual(['undefined', 'undefined']);
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
  let requests = 0;
  const options = { watch: [], pollInterval: 100, refetchOnFocus: true, refetchOnReconnect: true };
  const Poller = () => useFetcher(async () => ++requests, options).data;

  let view;
  await act(async () => void (view = create(<Poller />)));
  expect(view.toJSON()).toBe('1');
  await act(async () => jest.advanceTimersByTime(100));
  expect(view.toJSON()).toBe('2');
  act(() => view.unmount());
  jest.advanceTimersByTime(1000);
  expect(requests).toBe(2);
  jest.useRealTimers();
});
