import { act } from '@testing-library/react';
import { advance, httpError, mountFetcher, stateOf, withFakeClock } from './support.jsx';

withFakeClock();

/** Fails the open attempt, and returns the pause before the next, or `null` if there is none. */
async function pauseAfter(view, error) {
  const [before, start] = [view.calls.length, Date.now()];
  await view.calls.at(-1).reject(error);
  await advance(0);
  if (view.calls.length === before) await act(async () => jest.advanceTimersToNextTimer());
  return view.calls.length > before ? Date.now() - start : null;
}

const retrying = (retry, more) => mountFetcher({ fetchOnMount: true, retry, ...more });
const fixJitter = (random) => jest.spyOn(Math, 'random').mockReturnValue(random);

test('there is no retry by default', async () => {
  expect(await pauseAfter(retrying(undefined), httpError(503))).toBeNull();
});

test('retry: 2 makes three attempts, and reports only the last failure', async () => {
  const onError = jest.fn();
  const view = retrying(2, { onError });
  await pauseAfter(view, 'first');
  await pauseAfter(view, 'second');
  expect(view.seen.filter(({ loading, error }) => !loading || error)).toEqual([]);
  expect(await pauseAfter(view, 'third')).toBeNull();
  expect(stateOf(view.current)).toEqual({ data: null, error: 'third', loading: false });
  expect(onError.mock.calls).toEqual([['third']]);
});

test.each([
  [0, [1000, 2000, 4000, 8000, 16_000, 30_000, 30_000]],
  [1, [500, 1000, 2000, 4000, 8000, 15_000, 15_000]],
])('the backoff doubles up to a cap, with jitter %d', async (random, expected) => {
  fixJitter(random);
  const view = retrying(Infinity);
  const pauses = [];
  while (pauses.length < expected.length) pauses.push(await pauseAfter(view, 'down'));
  expect(pauses).toEqual(expected);
});

test('a numeric retry skips 4xx other than 408 and 429', async () => {
  const retried = [];
  for (const status of [400, 401, 404, 408, 422, 429, 499, 500, 503]) {
    if (await pauseAfter(retrying(1), httpError(status))) retried.push(status);
  }
  expect(retried).toEqual([408, 429, 500, 503]);
});

test('it reads errors that keep their reply in `response`, as axios and ky do', async () => {
  const errorWith = (response) => Object.assign(new Error(), { response });
  expect(await pauseAfter(retrying(1), errorWith({ status: 404 }))).toBeNull();
  const limited = errorWith({ status: 429, headers: new Headers({ 'retry-after': '7' }) });
  expect(await pauseAfter(retrying(1), limited)).toBe(7000);
});

// __tests__/browser/fetcher.check.mjs tries the real axios, superagent, jQuery and ky.
test.each([
  ['got', (statusCode, headers) => ({ response: { statusCode, headers } })],
  ['a thrown Response', (status, headers) => ({ status, headers: new Headers(headers) })],
  ['a body in `response`', (status, headers) => ({ status, headers, response: { status: 'no' } })],
])('it reads the status and Retry-After of an error shaped like %s', async (_name, errorWith) => {
  expect(await pauseAfter(retrying(1), errorWith(404, {}))).toBeNull();
  expect(await pauseAfter(retrying(1), errorWith(429, { 'Retry-After': '7' }))).toBe(7000);
});

test('a function decides alone, and counts failures from 1', async () => {
  const retry = jest.fn((_error, attempt) => attempt < 2);
  const view = retrying(retry);
  const error = httpError(404);
  expect(await pauseAfter(view, error)).not.toBeNull();
  expect(await pauseAfter(view, error)).toBeNull();
  expect(retry.mock.calls).toEqual([
    [error, 1],
    [error, 2],
  ]);
});

const BACKOFF = 1000;
test.each([
  ['12', 12_000],
  ['0', 0],
  ['Tue, 01 Jan 2030 00:00:25 GMT', 25_000],
  ['Tuesday, 01-Jan-30 00:00:25 GMT', 25_000],
  ['Tue Jan  1 00:00:25 2030', 25_000],
  ['86400', 60_000],
  ['Wed, 01 Jan 2031 00:00:00 GMT', 60_000],
  ['Mon, 01 Jan 2029 00:00:00 GMT', BACKOFF],
  ['-5', BACKOFF],
  ['soon', BACKOFF],
  ['', BACKOFF],
])('Retry-After: %s pauses for %d ms', async (header, pause) => {
  fixJitter(0);
  expect(await pauseAfter(retrying(1), httpError(429, { 'retry-after': header }))).toBe(pause);
});

test.each([
  'Tue, 01 Jan 2030 00:00:25 GMT',
  'Tuesday, 01-Jan-30 00:00:25 GMT',
  'Tue Jan  1 00:00:25 2030',
])('Retry-After: %s is parsed with one zone, as Safari demands', async (header) => {
  const { parse } = Date;
  const hasOneZone = (text) => text.split('GMT').length === 2;
  jest.spyOn(Date, 'parse').mockImplementation((text) => (hasOneZone(text) ? parse(text) : NaN));
  expect(await pauseAfter(retrying(1), httpError(429, { 'retry-after': header }))).toBe(25_000);
});

test.each(['abort', 'setData', 'fetch'])('%s cancels a retry that is waiting', async (action) => {
  const view = retrying(3);
  await view.calls[0].reject('down');
  await act(async () => void view.current[action]('new'));
  await advance(60_000);
  expect(view.calls.map(({ args }) => args)).toEqual(action === 'fetch' ? [[], ['new']] : [[]]);
  expect(view.current.error).toBeNull();
});

test('an aborted request is not retried', async () => {
  const retry = jest.fn(() => true);
  const view = retrying(retry);
  act(() => view.current.abort());
  expect(await pauseAfter(view, view.calls[0].signal.reason)).toBeNull();
  expect(retry).not.toHaveBeenCalled();
});
