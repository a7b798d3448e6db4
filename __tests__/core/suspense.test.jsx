import { act, render, waitFor } from '@testing-library/react';
import { compose, withHandlers, withHook, withProps, withState } from 'enfold';
import * as React from 'react';

const { Suspense } = React;
const withCount = compose(
  withState('count', 'setCount', 7),
  withHandlers({ read: (props) => () => [props.page, props.count] }),
);

test('while a hook is suspended, a handler sees the last whole render', () => {
  let read;
  const suspendOnPageTwo = withHook(({ page }) => {
    if (page === 2) throw new Promise(() => {});
  });
  const Page = compose(suspendOnPageTwo, withCount)((props) => ((read = props.read), null));
  const app = (page) => (
    <Suspense fallback={null}>
      <Page page={page} />
    </Suspense>
  );
  render(app(1)).rerender(app(2));
  expect(read()).toEqual([1, 7]);
});

// Before React 18 such a render is not resumed at all.
if (REACT_MAJOR >= 18) {
  test('a hook that suspends after a mapper has called a setter costs no state', async () => {
    let props, arrive;
    let loading = new Promise((resolve) => (arrive = resolve)).then(() => (loading = null));
    const Page = compose(
      withState('page', 'setPage', 1),
      withProps(({ id, page, setPage }) => id === 2 && page !== 0 && setPage(0)),
      withHook(({ id }) => {
        if (id === 2 && loading) throw loading;
      }),
      withState('text', 'setText', ''),
    )((given) => ((props = given), null));
    const app = (id) => (
      <Suspense fallback={null}>
        <Page id={id} />
      </Suspense>
    );
    const view = render(app(1));
    act(() => props.setText('typed'));
    view.rerender(app(2));
    await act(async () => arrive());
    expect(props).toMatchObject({ id: 2, page: 0, text: 'typed' });
  });
}

if (REACT_MAJOR >= 19) {
  test('a mount that React replays after `use` gets its handlers', async () => {
    const loading = Promise.resolve(1);
    const withPage = withHook(() => ({ page: React.use(loading) }));
    const Page = compose(withPage, withCount)(({ read }) => read().join());
    const view = render(null);
    await act(async () => React.startTransition(() => view.rerender(<Page />)));
    expect(view.container.textContent).toBe('1,7');
  });
}

test('a handler works while the mount that made it is suspended', async () => {
  let cache;
  const Page = compose(
    withHandlers({ store: (props) => (text) => (cache = `${text} ${props.id}`) }),
    withProps(({ store }) => {
      if (!cache) throw Promise.resolve('page').then(store);
      return { text: cache };
    }),
  )(({ text }) => text);
  const { container } = render(
    <Suspense fallback="loading">
      <Page id={1} />
    </Suspense>,
  );
  await waitFor(() => expect(container.textContent).toBe('page 1'));
});
