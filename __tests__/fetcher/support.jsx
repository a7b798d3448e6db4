import { act } from '@testing-library/react';
import { Fetcher, useFetcher, withFetcher } from 'enfold';
import { observe } from '../support/forms.jsx';

/** Each form takes its options as props, and passes inline functions and objects on. */
export const FORMS = {
  hook: (send) => (report) =>
    function Hook(props) {
      return report(useFetcher((...args) => send(...args), { ...props }));
    },
  HOC: (send) => (report) =>
    withFetcher(
      'items',
      (_props, ...args) => send(...args),
      (props) => ({ ...props }),
    )(({ itemsFetcher }) => report(itemsFetcher)),
  'render prop': (send) => (report) => (props) => (
    <Fetcher fetch={(...args) => send(...args)} {...props} render={report} />
  ),
};

/** Mounts a fetcher whose requests wait in `calls` until the test settles them. */
export function mountFetcher(options = {}, { form = 'hook', Root } = {}) {
  const calls = [];
  const send = ({ signal }, ...args) =>
    new Promise((resolve, reject) => {
      calls.push({
        signal,
        args,
        resolve: (data) => act(async () => resolve(data)),
        reject: (error) => act(async () => reject(error)),
        rejectNow: reject,
      });
    });
  const view = observe(FORMS[form](send), { props: options, Root });
  return Object.assign(view, {
    calls,
    /** Starts a request, and returns its promise. */
    fetch(...args) {
      let result;
      act(() => void (result = view.current.fetch(...args)));
      return result;
    },
  });
}

export const stateOf = ({ data, error, loading }) => ({ data, error, loading });

export const httpError = (status, headers) =>
  Object.assign(new Error(`HTTP ${status}`), { status, headers: new Headers(headers) });

/** Fakes the clock and timers for every test of a file, and leaves React's scheduling real. */
export function withFakeClock() {
  const doNotFake = ['queueMicrotask', 'nextTick', 'setImmediate', 'performance'];
  beforeEach(() => jest.useFakeTimers({ doNotFake, now: Date.UTC(2030, 0, 1) }));
  afterEach(() => {
    jest.advanceTimersByTime(1);
    jest.useRealTimers();
    jest.restoreAllMocks();
  });
}

export const advance = (ms) => act(async () => void jest.advanceTimersByTime(ms));

/** The timers still waiting after a millisecond, in which those of React 16 and 17 run. */
export async function countTimers() {
  await advance(1);
  return jest.getTimerCount();
}

export function setVisibility(state) {
  jest.spyOn(document, 'visibilityState', 'get').mockReturnValue(state);
  act(() => void document.dispatchEvent(new Event('visibilitychange')));
}

export function fire(type) {
  act(() => void window.dispatchEvent(new Event(type)));
}
