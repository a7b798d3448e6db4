import { act, render } from '@testing-library/react';
import { compose, withHandlers, withHook, withState } from 'enfold';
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
