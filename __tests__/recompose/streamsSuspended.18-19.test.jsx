import { act, render } from '@testing-library/react';
import { componentFromStreamWithConfig } from 'enfold';
import rxjsConfig from 'enfold/rxjsObservableConfig';
import { startTransition, Suspense, useState } from 'react';
import { combineLatest, map, scan, startWith, Subject } from 'rxjs';

const forever = new Promise(() => {});
function Stall({ on }) {
  if (on) throw forever;
  return null;
}

function setUp() {
  const ticks = new Subject();
  const count = ticks.pipe(
    scan((n) => n + 1, 0),
    startWith(0),
  );
  const Counter = componentFromStreamWithConfig(rxjsConfig)((props$) =>
    combineLatest([props$, count]).pipe(map(([{ label }, n]) => <p>{`${label} ${n}`}</p>)),
  );
  const app = (label, stalled) => (
    <Suspense fallback={null}>
      <Counter label={label} />
      <Stall on={stalled} />
    </Suspense>
  );
  return { ticks, app };
}
const settle = (change) => act(async () => void change());

test('a first render that is thrown away leaves no subscription', async () => {
  const { ticks, app } = setUp();
  await settle(() => render(app('a', true)));
  expect(ticks.observed).toBe(false);
});

test('a stream keeps its state while a fallback hides it', async () => {
  const { ticks, app } = setUp();
  const view = render(app('a'));
  await settle(() => ticks.next());
  await settle(() => view.rerender(app('a', true)));
  await settle(() => view.rerender(app('a')));
  await settle(() => ticks.next());
  expect(view.container.textContent).toBe('a 2');
});

test('a stream that is removed while hidden ends', async () => {
  const { ticks, app } = setUp();
  const view = render(app('a'));
  await settle(() => view.rerender(app('a', true)));
  await settle(() => view.unmount());
  expect(ticks.observed).toBe(false);
});

test('the props of a suspended transition never show', async () => {
  const { ticks, app } = setUp();
  let navigate;
  function Page() {
    const [away, setAway] = useState(false);
    navigate = () => startTransition(() => setAway(true));
    return app(away ? 'next' : 'current', away);
  }
  const view = render(<Page />);
  await settle(navigate);
  await settle(() => ticks.next());
  expect(view.container.textContent).toBe('current 1');
});

test('a mount that is committed in a later task starts the stream anew', async () => {
  const { ticks, app } = setUp();
  let open;
  let stoppedMeanwhile;
  function Slow() {
    // Longer than React's time slice, so that it yields before the commit.
    for (const end = performance.now() + 10; performance.now() < end;);
    return <Witness />;
  }
  function Witness() {
    stoppedMeanwhile = !ticks.observed;
    return null;
  }
  const committed = new Promise((resolve) => {
    function Page() {
      const [shown, setShown] = useState(false);
      open = () => startTransition(() => setShown(true));
      return (
        shown && (
          <div ref={(node) => void resolve(node)}>
            {app('a')}
            <Slow />
          </div>
        )
      );
    }
    render(<Page />);
  });
  // `act` would render without yielding.
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  open();
  const node = await committed;
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  await settle(() => ticks.next());
  expect([stoppedMeanwhile, node.textContent]).toEqual([true, 'a 1']);
});
