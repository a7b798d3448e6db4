import { act, fireEvent, render, waitFor } from '@testing-library/react';
import { branch, compose, renderNothing, withHandlers, withProps } from 'enfold';
import { withPropsOnChange, withState } from 'enfold';
import { memo, startTransition, Suspense, useLayoutEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { observeEnhancer } from '../support/forms.jsx';

const withRead = withHandlers({ read: (props) => () => props.page });

describe('a transition that stays suspended', () => {
  /** Shows page 1, then starts on page 2, which never loads. */
  function setUp(enhance, Base) {
    const never = new Promise(() => {});
    const Enhanced = enhance(Base);
    const Loader = ({ page }) => {
      if (page === 2) throw never;
      return null;
    };
    function App() {
      const [page, setPage] = useState(1);
      return (
        <Suspense fallback="loading">
          <Enhanced page={page} />
          <Loader page={page} />
          <a title="next" onClick={() => startTransition(() => setPage(2))} />
        </Suspense>
      );
    }
    const view = render(<App />);
    return { ...view, click: (title) => fireEvent.click(view.getByTitle(title)) };
  }

  test.each([
    ['at once', () => {}],
    ['later', () => act(async () => {})],
  ])('is not seen by a handler that is clicked %s', async (_, wait) => {
    const { click, container } = setUp(
      compose(
        withState('saved', 'setSaved', 0),
        withHandlers({ save: (props) => () => props.setSaved(props.page) }),
      ),
      ({ saved, save }) => <b title="save" onClick={save} children={saved} />,
    );
    click('next');
    await wait();
    click('save');
    expect(container.textContent).toBe('1');
  });

  test('is not seen by a child that renders again by itself', async () => {
    const { click, container } = setUp(withRead, function Base({ read }) {
      const [clicks, setClicks] = useState(0);
      return <b title="count" onClick={() => setClicks(1)} children={`${read()} ${clicks}`} />;
    });
    await act(async () => click('next'));
    await act(async () => click('count'));
    expect(container.textContent).toBe('1 1');
  });

  test('is not seen by a handler that is called as a branch ends its link', async () => {
    let seen;
    const { click } = setUp(
      compose(
        withState('closed', 'setClosed', false),
        branch(({ closed }) => closed, renderNothing),
        withRead,
      ),
      function Base({ read, setClosed }) {
        useLayoutEffect(() => () => void (seen = read()), [read]);
        return <b title="close" onClick={() => setClosed(true)} />;
      },
    );
    await act(async () => click('next'));
    await act(async () => click('close'));
    expect(seen).toBe(1);
  });

  test('does not count as the props last received, and costs no identity', async () => {
    const onScreen = [];
    const { click } = setUp(
      compose(
        withProps(() => ({ fresh: {} })),
        withPropsOnChange(
          (props, next) => next.page > props.page,
          ({ page }) => ({ highest: page }),
        ),
        withState('count', 'setCount', 0),
      ),
      function Base(props) {
        useLayoutEffect(() => void onScreen.push(props));
        return <b title="count" onClick={() => props.setCount(1)} />;
      },
    );
    await act(async () => click('next'));
    await act(async () => click('count'));
    expect(onScreen.map(({ highest, count }) => [highest, count])).toEqual([
      [1, 0],
      [1, 1],
    ]);
    expect(onScreen[1].fresh).toBe(onScreen[0].fresh);
  });
});

test('an urgent update overtakes a transition, and each callback still runs once', () => {
  const view = observeEnhancer(withState('text', 'setText', ''));
  const { setText } = view.current;
  const done = [];
  const append = (letter) =>
    setText(
      (text) => text + letter,
      () => done.push(letter),
    );
  act(() => {
    append('a');
    startTransition(() => append('b'));
    append('c');
  });
  expect(view.seen.map(({ text }) => text)).toEqual(['', 'ac', 'abc']);
  expect(done).toEqual(['a', 'c', 'b']);
});

// `act` never pauses a render, so these use React's real scheduler.
describe('a render that React pauses', () => {
  let root, container;
  beforeEach(() => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    root = createRoot((container = document.createElement('div')));
  });
  afterEach(() => {
    root.unmount();
    globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  });

  /** Takes longer than a time slice, so what follows it renders in a later task. */
  function Slow() {
    for (const end = performance.now() + 8; performance.now() < end;);
    return null;
  }

  async function turnPage(Child, expected) {
    const Page = withHandlers({ read: (props) => () => props.page })((props) => (
      <>
        <Slow />
        <Child {...props} />
      </>
    ));
    root.render(<Page page={1} />);
    await waitFor(() => expect(container.textContent).toBe('1'));
    startTransition(() => root.render(<Page page={2} />));
    await waitFor(() => expect(container.textContent).toBe(expected));
  }

  test('never commits what a handler made of older props', async () => {
    const commits = [];
    const Child = memo(function Child({ read }) {
      const page = read();
      useLayoutEffect(() => void commits.push(page));
      return page;
    });
    await turnPage(Child, '2');
    expect(commits).toEqual([1, 2]);
  });

  test('is mended if it is the first to call a handler while rendering', async () => {
    await turnPage(({ page, read }) => (page === 1 ? page : `read ${read()}`), 'read 2');
  });

  test("shows its props to a handler in a child's layout effect", async () => {
    const seen = [];
    await turnPage(function Child({ page, read }) {
      useLayoutEffect(() => void seen.push(read()));
      return page;
    }, '2');
    expect(seen).toEqual([1, 2]);
  });
});
