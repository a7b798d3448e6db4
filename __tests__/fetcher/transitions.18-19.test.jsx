import { act, render } from '@testing-library/react';
import { useFetcher } from 'enfold';
import { startTransition, Suspense, useState } from 'react';
import { FORMS, mountFetcher } from './support.jsx';

const never = new Promise(() => {});
function SuspendsIf({ condition }) {
  if (condition) throw never;
  return null;
}

/** Mounts a fetcher beside a sibling that suspends for good once `suspend` is called. */
function mountBesideSuspender(options, form) {
  let setSuspended;
  function Root({ children }) {
    const [suspended, set] = useState(false);
    setSuspended = set;
    return (
      <Suspense fallback="waiting">
        {children}
        <SuspendsIf condition={suspended} />
      </Suspense>
    );
  }
  return [mountFetcher(options, { form, Root }), () => setSuspended(true)];
}

test('loading and abort show during a transition that cannot finish', async () => {
  let fetcher;
  function Page() {
    const [left, setLeft] = useState(false);
    fetcher = { ...useFetcher(() => never), leave: () => setLeft(true) };
    return [String(fetcher.loading), <SuspendsIf key="next" condition={left} />];
  }
  const { container } = render(<Page />, { wrapper: Suspense });
  for (const [action, shown] of [
    ['fetch', 'true'],
    ['abort', 'false'],
  ]) {
    await act(async () =>
      startTransition(() => {
        fetcher.leave();
        fetcher[action]();
      }),
    );
    expect(container.textContent).toBe(shown);
  }
});

test('setData takes part in a transition, as any setter of state does', async () => {
  let fetcher;
  function Page() {
    fetcher = useFetcher(() => never, { initialData: 'old' });
    return [fetcher.data, <SuspendsIf key="next" condition={fetcher.data === 'new'} />];
  }
  const { container } = render(
    <Suspense fallback="waiting">
      <Page />
    </Suspense>,
  );
  await act(async () => startTransition(() => fetcher.setData('new')));
  expect(container.textContent).toBe('old');
});

test('a watched value of a render that never shows fetches nothing and drops nothing', async () => {
  const send = jest.fn(async () => 'first');
  let setId;
  function Page() {
    const [id, set] = useState(1);
    setId = set;
    const { data } = useFetcher(send, { watch: [{ id }], keepData: false });
    return [data, <SuspendsIf key="next" condition={id === 2} />];
  }
  const { container } = render(<Page />, { wrapper: Suspense });
  await act(async () => {});
  await act(async () => startTransition(() => setId(2)));
  await act(async () => setId(1));
  expect([container.textContent, send.mock.calls.length]).toEqual(['first', 1]);
});

test.each(Object.keys(FORMS))('the %s aborts when it unmounts behind a fallback', async (form) => {
  const onSuccess = jest.fn();
  const [view, suspend] = mountBesideSuspender({ onSuccess }, form);
  view.fetch();
  await act(async () => suspend());
  expect(view.calls[0].signal.aborted).toBe(false);
  await act(async () => view.unmount());
  await view.calls[0].resolve('late');
  expect(view.calls[0].signal.aborted).toBe(true);
  expect(onSuccess).not.toHaveBeenCalled();
});
