/** @jest-environment ./__tests__/support/fetchEnvironment.js */
// The recipes that hold a subscription, a task or a failure, in <Activity>.
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { act, render, screen } from '@testing-library/react';
import { ThemeProvider } from 'enfold';
import { Activity, useState } from 'react';
import { Provider } from 'react-redux';
import { combineReducers, legacy_createStore as createStore } from 'redux';
import { DocumentTheme } from '../../recipes/document-theme.tsx';
import { ErrorBoundary } from '../../recipes/error-boundary.tsx';
import { Counter, counterReducer } from '../../recipes/redux-counter.tsx';
import { useCancellable } from '../../recipes/with-common.tsx';
import { withQuery } from '../../recipes/with-query.tsx';
import { withTracker } from '../../recipes/with-tracker.tsx';
import { takeLogs } from '../support/console.js';

function inActivity(element) {
  const view = render(<Activity>{element}</Activity>);
  const turn =
    (mode) =>
    (next = element) =>
      view.rerender(<Activity mode={mode}>{next}</Activity>);
  return { ...view, hide: turn('hidden'), show: turn('visible') };
}

describe('useCancellable', () => {
  function start() {
    const task = { settled: jest.fn() };
    function Page() {
      task.run = useCancellable();
      return null;
    }
    const view = inActivity(<Page />);
    task
      .run((signal) => new Promise((finish) => Object.assign(task, { signal, finish })))
      .then(task.settled);
    view.hide();
    return [task, view];
  }

  test('lets a task finish while its page is hidden', async () => {
    const [task] = start();
    await act(async () => task.finish('saved'));
    expect([task.signal.aborted, task.settled.mock.calls]).toEqual([false, [['saved']]]);
  });

  test('aborts it when the hidden page is removed, and a listener may set state', async () => {
    const [task, view] = start();
    function Status() {
      const [text, setText] = useState('Saving');
      task.signal.onabort = () => setText('Cancelled');
      return text;
    }
    const { container } = render(<Status />);
    await act(async () => view.unmount());
    await act(async () => task.finish('saved'));
    expect([container.textContent, task.settled.mock.calls]).toEqual(['Cancelled', []]);
  });
});

test('an error boundary resets for keys that changed while it was hidden', () => {
  function Page({ id }) {
    if (id === 1) throw new Error('Sample failure');
    return 'Fine';
  }
  const page = (id) => (
    <ErrorBoundary resetKeys={[id]}>
      <Page id={id} />
    </ErrorBoundary>
  );
  const view = inActivity(page(1));
  view.hide(page(2));
  view.show(page(2));
  expect(view.container.textContent).toBe('Fine');
  expect(takeLogs()).toHaveLength(1);
});

test('readers of a store catch up when they are shown again, and follow it from there', async () => {
  const store = createStore(combineReducers({ count: counterReducer }));
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
  const setCount = async (count) => {
    store.dispatch({ type: 'counter/add', amount: count - store.getState().count });
    client.setQueryData(['count'], count);
    await new Promise((resolve) => setTimeout(resolve));
  };
  const Tracked = withTracker(store, (state) => state)(({ count }) => <output>{count}</output>);
  const Queried = withQuery('query', () => ({
    queryKey: ['count'],
    queryFn: () => 0,
    enabled: false,
  }))(({ query }) => <output>{query.data}</output>);
  const view = inActivity(
    <Provider store={store}>
      <QueryClientProvider client={client}>
        <Counter />
        <Tracked />
        <Queried />
      </QueryClientProvider>
    </Provider>,
  );
  const counts = () => screen.getAllByRole('status').map(({ textContent }) => textContent);
  view.hide();
  await act(() => setCount(1));
  view.show();
  expect(counts()).toEqual(['1', '1', '1']);
  await act(() => setCount(2));
  expect(counts()).toEqual(['2', '2', '2']);
});

test('DocumentTheme gives the page back while it is hidden', () => {
  const view = inActivity(
    <ThemeProvider mode="dark">
      <DocumentTheme lang="de" icons={{ dark: '/dark.svg' }} />
    </ThemeProvider>,
  );
  const read = () => [document.documentElement.lang, document.querySelector('link')?.href];
  view.hide();
  expect(read()).toEqual(['', undefined]);
  view.show();
  expect(read()).toEqual(['de', 'http://localhost/dark.svg']);
});
