import { act, render } from '@testing-library/react';
import fc from 'fast-check';
import * as React from 'react';
import { withTracker } from '../../recipes/with-tracker.tsx';
import { MODES, observeEnhancer } from '../support/forms.jsx';

/** A class, so that its methods need their `this`. */
class Store {
  listeners = new Set();
  state = { a: 0, b: 0 };
  getState() {
    return this.state;
  }
  subscribe(listener) {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }
  set(change) {
    this.state = { ...this.state, ...change };
    this.listeners.forEach((listener) => listener());
  }
}

const field = fc.constantFrom('a', 'b');
const steps = fc.array(fc.oneof(fc.record({ watch: field }), fc.record({ field, to: fc.nat(2) })));

test.each(MODES)(
  'it follows what it selects, renders for nothing else, and lets go, %s',
  (_, Root) => {
    fc.assert(
      fc.property(steps, (sequence) => {
        const store = new Store();
        const tracker = withTracker(store, (state, { watch }) => ({ value: state[watch] }));
        let watch = 'a';
        const base = observeEnhancer(tracker, { props: { watch }, Root });

        for (const step of sequence) {
          const [renders, before] = [base.seen.length, store.state[watch]];
          if (step.watch) base.rerender({ watch: (watch = step.watch) });
          else act(() => store.set({ [step.field]: step.to }));
          expect(base.current).toEqual({ watch, value: store.state[watch] });
          if (!step.watch && store.state[watch] === before) expect(base.seen).toHaveLength(renders);
        }
        base.unmount();
        expect(store.listeners.size).toBe(0);
      }),
    );
  },
);

function setUp() {
  const store = new Store();
  return [store, withTracker(store, ({ a }) => ({ a }))(({ a }) => a)];
}

test('a change between the render and the subscription is not missed', () => {
  const [store, Value] = setUp();
  function Changer() {
    React.useLayoutEffect(() => store.set({ a: 1 }), []);
    return <Value />;
  }
  expect(render(<Changer />).container.textContent).toBe('1');
});

if (REACT_MAJOR >= 18) {
  test('a change in the middle of a concurrent render is never committed to half the tree', () => {
    const [store, Value] = setUp();
    const commits = [];
    function Interruption() {
      if (store.state.a === 0) store.set({ a: 1 });
      React.useLayoutEffect(() => void commits.push(document.body.textContent));
      return ' and ';
    }
    const { rerender } = render(<div />);
    const parts = [<Value key="before" />, <Interruption key="change" />, <Value key="after" />];
    act(() => React.startTransition(() => rerender(<div>{parts}</div>)));
    expect(commits).toEqual(['1 and 1']);
  });
}
