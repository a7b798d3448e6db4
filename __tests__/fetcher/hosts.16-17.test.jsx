/** @jest-environment node */
import { JSDOM } from 'jsdom';
import { useFetcher } from 'enfold';

// Enzyme's adapter brings this renderer, which runs effects without a DOM.
const paths = [`${__dirname}/../lanes/react${REACT_MAJOR}`];
const { act, create } = require(require.resolve('react-test-renderer', { paths }));

const options = { watch: [], timeout: 100, refetchOnFocus: true, refetchOnReconnect: true };

async function mount(send) {
  function Status() {
    const { data, error } = useFetcher(send, options);
    return error?.name ?? data;
  }
  let view;
  await act(async () => void (view = create(<Status />)));
  return view;
}

afterEach(() => {
  delete globalThis.window;
  delete globalThis.document;
  jest.restoreAllMocks();
  jest.useRealTimers();
});

test("it times out among React Native's globals", async () => {
  // Its window has no events, and its AbortController takes no reason.
  globalThis.window = {};
  const { abort } = AbortController.prototype;
  jest.spyOn(AbortController.prototype, 'abort').mockImplementation(function () {
    abort.call(this);
  });
  jest.useFakeTimers({ doNotFake: ['nextTick', 'setImmediate'] });
  const view = await mount(
    ({ signal }) => new Promise((_, reject) => (signal.onabort = () => reject(signal.reason))),
  );
  await act(async () => jest.advanceTimersByTime(100));
  expect(view.toJSON()).toBe('TimeoutError');
  act(() => view.unmount());
});

test('it refetches on focus in Node with a jsdom document and no global window', async () => {
  const { window } = new JSDOM();
  globalThis.document = window.document;
  let requests = 0;
  const view = await mount(async () => ++requests);
  await act(async () => void window.dispatchEvent(new window.Event('focus')));
  expect(view.toJSON()).toBe('2');
  act(() => view.unmount());
});
