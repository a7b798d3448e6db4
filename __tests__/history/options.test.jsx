import { act, render } from '@testing-library/react';
import { History, shallowEqual, useHistory, withHistory } from 'enfold';
import { expectRenderError } from '../support/console.js';
import { observeEnhancer, observeHook } from '../support/forms.jsx';

/** Mounts a history that starts at `a`, plays `script` on it, and returns what it then shows. */
function after(script, options) {
  const view = observeHook(() => useHistory('a', options));
  act(() => {
    script(view.current);
  });
  const { thread, state } = view.current;
  return thread.map((entry) => (entry === state ? `[${entry}]` : entry)).join(' ');
}

afterEach(() => jest.restoreAllMocks());

describe('group', () => {
  test('its pushes are one step, apart from their neighbours whatever groupWithin says', () => {
    const script = ({ pushHistory, group }) => {
      pushHistory('b');
      const { end } = group();
      [...'cd'].forEach(pushHistory);
      end();
      pushHistory('e');
    };
    expect(after(script, { groupWithin: Infinity })).toBe('a b d [e]');
  });

  test('cancel brings back the redo steps, and the entries that the limit dropped', () => {
    const script = ({ pushHistory, undo, replace, group }) => {
      [...'bc'].forEach(pushHistory);
      undo();
      const { cancel } = group();
      replace('x');
      [...'yz'].forEach(pushHistory);
      cancel();
    };
    expect(after(script)).toBe('a [b] c');
    const full = ({ pushHistory, group }) => {
      pushHistory('b');
      const { cancel } = group();
      pushHistory('c');
      cancel();
    };
    expect(after(full, { limit: 1 })).toBe('a [b]');
  });

  test.each([
    ['end', 'end', 'a [d]'],
    ['cancel', 'end', 'a [d]'],
    ['end', 'cancel', '[a]'],
  ])('an inner %s, then an outer %s', (closeInner, closeOuter, expected) => {
    const script = ({ pushHistory, group }) => {
      const outer = group();
      pushHistory('b');
      const inner = group();
      pushHistory('c');
      inner[closeInner]();
      pushHistory('d');
      outer[closeOuter]();
    };
    expect(after(script)).toBe(expected);
  });

  test.each([
    ['its end', ({ end }) => end(), 'a [b]'],
    ['a reset', (_, { reset }) => reset('z'), '[z]'],
  ])('cancel does nothing after %s', (_, close, expected) => {
    const script = (history) => {
      const group = history.group();
      history.pushHistory('b');
      close(group, history);
      group.cancel();
    };
    expect(after(script)).toBe(expected);
  });

  test('withHistory without a name leaves a prop or a field called `group` alone', () => {
    const props = { group: 'admins' };
    expect(observeEnhancer(withHistory({ n: 0 }), { props }).current.group).toBe('admins');
    expect(observeEnhancer(withHistory({ group: 7 })).current.group).toBe(7);
    expect(observeEnhancer(withHistory({ n: 0 })).current).not.toHaveProperty('group');
  });
});

describe('isEqual', () => {
  test('an equal push keeps the entry, the redo steps and the object', () => {
    const view = observeHook(() => useHistory({ n: 0 }, { isEqual: shallowEqual }));
    act(() => view.current.pushHistory({ n: 1 }));
    act(() => view.current.undo());
    const before = view.current;
    act(() => view.current.pushHistory({ n: 0 }));
    expect(view.current).toBe(before);
    expect(view.current.canRedo).toBe(true);
  });

  test('in withHistory it gets the merged entry and the latest props', () => {
    const isEqual = jest.fn(() => true);
    const view = observeEnhancer(withHistory({ x: 0, y: 0 }, { isEqual }), { props: { id: 1 } });
    view.rerender({ id: 2 });
    act(() => view.current.pushHistory({ y: 1 }));
    expect(isEqual).toHaveBeenLastCalledWith({ x: 0, y: 0 }, { x: 0, y: 1 }, { id: 2 });
    expect(view.current.y).toBe(0);
  });
});

test("withHistory's limit may follow the props", () => {
  const enhance = withHistory(0, { name: 'it', limit: (props) => props.undos });
  const view = observeEnhancer(enhance, { props: { undos: 5 } });
  view.rerender({ undos: 1 });
  act(() => [1, 2, 3].forEach(view.current.it.pushHistory));
  expect(view.current.it.thread).toEqual([2, 3]);
});

test('a push is a step of its own after the clock was put back, or the page was away', () => {
  const script = ({ pushHistory }) => {
    const clock = jest.spyOn(Date, 'now');
    for (const [entry, time] of Object.entries({ b: 1000, c: 1001, d: 900, e: 60_000 })) {
      clock.mockReturnValue(time);
      pushHistory(entry);
    }
  };
  expect(after(script, { groupWithin: 500 })).toBe('a c d [e]');
});

test.each([
  [() => observeHook(() => useHistory(0, { isEqual: true })), /useHistory needs an `isEqual`/],
  [() => render(<History isEqual="deep" />), /<History> needs an `isEqual`.*"deep".*shallowEqual/],
  [() => withHistory({}, { isEqual: true }), /withHistory needs an `isEqual`.*true/],
  [() => withHistory({}, () => ({})), /withHistory needs an object of options.*limit: \(props\)/],
  [() => observeEnhancer(withHistory({}, { limit: () => -1 })), /withHistory needs a `limit`/],
])('a wrong option is refused, with the cure: %s', (misuse, message) => {
  expectRenderError(misuse, message);
});
