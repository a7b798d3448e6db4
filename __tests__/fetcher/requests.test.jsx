import { act, render } from '@testing-library/react';
import { useFetcher, withFetcher } from 'enfold';
import { Component } from 'react';
import { MODES, observeEnhancer, observeHook } from '../support/forms.jsx';
import { FORMS, mountFetcher, stateOf } from './support.jsx';

describe.each(Object.keys(FORMS))('the %s', (form) => {
  test('starts empty and fetches nothing by itself', () => {
    const view = mountFetcher({}, { form });
    expect(stateOf(view.current)).toEqual({ data: null, error: null, loading: false });
    expect(view.calls).toHaveLength(0);
  });

  test.each(MODES)('mounting makes one request and its data arrives, %s', async (_title, Root) => {
    const view = mountFetcher({ fetchOnMount: true }, { form, Root });
    await act(async () => {});
    expect(view.seen.filter(({ loading }) => !loading)).toEqual([]);
    expect(view.calls.map(({ signal }) => signal.aborted)).toEqual([false]);
    await view.calls[0].resolve('data');
    expect(stateOf(view.current)).toEqual({ data: 'data', error: null, loading: false });
    view.rerender({ fetchOnMount: true });
    expect(view.calls).toHaveLength(1);
  });

  test('keeps its object while the fields stay, and its functions for good', async () => {
    const view = mountFetcher({}, { form });
    const first = view.current;
    view.rerender({ retry: 1 });
    expect(view.current).toBe(first);
    view.fetch();
    await view.calls[0].resolve(1);
    expect(view.current).toEqual({ ...first, data: 1 });
  });

  test.each(MODES)('unmounting aborts at once and silences all, %s', async (_title, Root) => {
    const onSuccess = jest.fn();
    const view = mountFetcher({ fetchOnMount: true, onSuccess }, { form, Root });
    view.unmount();
    expect(view.calls[0].signal.aborted).toBe(true);
    await view.calls[0].resolve('late');
    view.current.setData('later');
    expect(await view.current.fetch()).toBeUndefined();
    expect(view.calls).toHaveLength(1);
    expect(onSuccess).not.toHaveBeenCalled();
  });
});

test('fetch resolves its data, or undefined when it is overtaken or fails', async () => {
  const view = mountFetcher();
  const [overtaken, succeeded] = [view.fetch(), view.fetch()];
  await view.calls[1].resolve('second');
  await view.calls[0].resolve('first');
  const failed = view.fetch();
  await view.calls[2].reject(new Error('down'));
  expect(await Promise.all([overtaken, succeeded, failed])).toEqual([
    undefined,
    'second',
    undefined,
  ]);
  expect(stateOf(view.current)).toEqual({ data: 'second', error: Error('down'), loading: false });
});

test.each([undefined, null, 0, ''])('rejecting with %p leaves a truthy error', async (reason) => {
  const view = mountFetcher({ fetchOnMount: true });
  await view.calls[0].reject(reason);
  expect(view.current.error).toBeInstanceOf(Error);
});

test('a function that throws at once fails like any other', async () => {
  const view = observeHook(() => useFetcher(() => JSON.parse('{')));
  await act(() => view.current.fetch());
  expect(view.current.error.name).toBe('SyntaxError');
});

test("an abort that is not ours, such as the caller's timeout, is an error", async () => {
  const view = mountFetcher({ fetchOnMount: true });
  await view.calls[0].reject(new DOMException('Too slow', 'AbortError'));
  expect(view.current.error.message).toBe('Too slow');
});

test('setData wins over a response on its way, and updaters build on each other', async () => {
  const view = mountFetcher({ fetchOnMount: true, initialData: () => 1 });
  act(() => {
    view.current.setData((n) => n + 1);
    view.current.setData((n) => n * 10);
  });
  await view.calls[0].resolve('stale');
  expect(stateOf(view.current)).toEqual({ data: 20, error: null, loading: false });
});

test('no render shows the last outcome as that of a new watched value', async () => {
  const view = mountFetcher({ watch: [1] });
  await view.calls[0].reject(new Error('about 1'));
  view.seen.length = 0;
  view.rerender({ watch: [2] });
  for (const each of view.seen) expect(each).toMatchObject({ loading: true, error: null });
});

test('watch compares with Object.is, and may change its length', () => {
  const view = mountFetcher({ watch: [NaN] });
  view.rerender({ watch: [NaN] });
  expect(view.calls).toHaveLength(1);
  view.rerender({ watch: [NaN, undefined] });
  expect(view.calls).toHaveLength(2);
});

test('callbacks are the newest, and may start the next request', async () => {
  const view = mountFetcher({ fetchOnMount: true, onSuccess: () => {} });
  view.rerender({ fetchOnMount: true, onSuccess: (page) => view.current.fetch(page + 1) });
  await view.calls[0].resolve(1);
  expect(view.calls[1].args).toEqual([2]);
  expect(stateOf(view.current)).toEqual({ data: 1, error: null, loading: true });
});

test('an onSuccess that throws rejects fetch, and is no failure of the request', async () => {
  const onError = jest.fn();
  const view = mountFetcher({ onSuccess: (data) => data.missing.field, onError });
  const rejection = expect(view.fetch()).rejects.toThrow(TypeError);
  await view.calls[0].resolve('data');
  await rejection;
  expect(stateOf(view.current)).toEqual({ data: 'data', error: null, loading: false });
  expect(onError).not.toHaveBeenCalled();
});

describe('withFetcher', () => {
  test('names its props, and hands the current props to the function', async () => {
    const send = ({ team }, _context, page) => `${team} ${page}`;
    const view = observeEnhancer(withFetcher('users', send), { props: { team: 'a' } });
    view.rerender({ team: 'b' });
    await act(() => view.current.fetchUsers(2));
    expect(Object.keys(view.current)).toEqual(['team', 'usersFetcher', 'fetchUsers']);
    expect(view.current.usersFetcher.data).toBe('b 2');
  });

  test('initialData may be a function of the props', () => {
    const enhance = withFetcher('users', () => [], { initialData: (props) => props.known });
    const view = observeEnhancer(enhance, { props: { known: ['a'] } });
    expect(view.current.usersFetcher.data).toEqual(['a']);
  });

  test.each(MODES)('a class can fetch from componentDidMount, %s', async (_title, Root) => {
    class Users extends Component {
      componentDidMount() {
        this.props.fetchUsers();
      }
      render() {
        return this.props.usersFetcher.data;
      }
    }
    const Enhanced = withFetcher('users', async () => 'arrived')(Users);
    const view = render(<Enhanced />, { wrapper: Root });
    await act(async () => {});
    expect(view.container.textContent).toBe('arrived');
  });
});
