import { act, fireEvent, render } from '@testing-library/react';
import { useHandler, useLifecycle, useStateHandlers, useStateWithCallback } from 'enfold';
import React, { StrictMode, useLayoutEffect } from 'react';
import { TextEncoder } from 'node:util';

/** Mounts a hook. `results` has what it returned in each render. */
function mountHook(useIt, props = {}, options = {}) {
  const results = [];
  function Probe(given) {
    results.push(useIt(given));
    return null;
  }
  const view = render(<Probe {...props} />, options);
  return {
    results,
    latest: () => results.at(-1),
    update: (next) => view.rerender(<Probe {...next} />),
    unmount: view.unmount,
  };
}

describe('useHandler', () => {
  test('keeps its identity, and calls the latest function with its arguments', () => {
    const { results, update } = mountHook(({ n }) => useHandler((a, b) => n + a + b), { n: 1 });
    update({ n: 10 });
    expect(results[1]).toBe(results[0]);
    expect(results[0](2, 3)).toBe(15);
  });

  test("gives this render's values to a child that calls it as it renders", () => {
    const Child = ({ read }) => read();
    const Parent = ({ text }) => <Child read={useHandler(() => text)} />;
    const { container, rerender } = render(<Parent text="old" />, { wrapper: StrictMode });
    rerender(<Parent text="new" />);
    expect(container.textContent).toBe('new');
  });
});

describe('useStateWithCallback', () => {
  test('calls each callback once, in order, when the value is on screen', () => {
    const seen = [];
    let set;
    function Count() {
      const [count, setCount] = useStateWithCallback(0);
      set = setCount;
      return count;
    }
    const { container } = render(<Count />, { wrapper: StrictMode });
    const note =
      (name) =>
      (...args) =>
        seen.push([name, container.textContent, ...args]);
    act(() => {
      set(1, note('first'));
      set((count) => count + 1, note('second'));
    });
    act(() => set(5));
    expect(seen).toEqual([
      ['first', '2'],
      ['second', '2'],
    ]);
  });

  test('renders for an object that was changed in place', () => {
    const { latest, results } = mountHook(() => {
      const [list, setList] = useStateWithCallback([]);
      return { list, setList, length: list.length };
    });
    latest().list.push('a');
    act(() => latest().setList(latest().list));
    expect(results.map(({ length }) => length)).toEqual([0, 1]);
    expect(results[1].setList).toBe(results[0].setList);
  });

  test('gives its input to a function as the first value, once', () => {
    const double = jest.fn((n) => n * 2);
    const { latest, update } = mountHook(({ n }) => useStateWithCallback(double, n), { n: 2 });
    update({ n: 5 });
    expect([latest()[0], double.mock.calls]).toEqual([4, [[2]]]);
  });
});

describe('useStateHandlers', () => {
  const updaters = {
    add:
      ({ count }, { step }) =>
      (times) =>
        step ? { count: count + step * times } : null,
  };
  const useCount = (props) => useStateHandlers({ count: 0, other: 'kept' }, updaters, props);

  test('merges a change, made with the props of the render that applies it', () => {
    const { latest, results, update } = mountHook(useCount, { step: 0 });
    act(() => {
      latest()[1].add(2);
      update({ step: 10 });
    });
    expect(latest()[0]).toEqual({ count: 20, other: 'kept' });
    expect(latest()[1]).toBe(results[0][1]);
  });

  test('a change of nothing commits nothing, and does not come back later', () => {
    const onCommit = jest.fn();
    const { latest, update } = mountHook(
      (props) => {
        useLayoutEffect(() => void onCommit());
        return useCount(props);
      },
      { step: 0 },
    );
    act(() => latest()[1].add(1));
    expect(onCommit).toHaveBeenCalledTimes(1);
    update({ step: 10 });
    expect(latest()[0].count).toBe(0);
  });

  test('an updater can read an event', () => {
    function Field() {
      const [{ text }, { onChange }] = useStateHandlers(
        { text: '' },
        { onChange: () => (event) => ({ text: event.target.name }) },
      );
      return <input name="city" title={text} onChange={onChange} />;
    }
    const input = render(<Field />).container.firstChild;
    fireEvent.change(input, { target: { value: 'a' } });
    expect(input.title).toBe('city');
  });
});

describe('useLifecycle', () => {
  const callbacks = (log, n) => ({
    onMount: () => log.push(`mount ${n}`),
    onUpdate: (previous) => log.push(`update ${previous} to ${n}`),
    onUnmount: () => log.push(`unmount ${n}`),
  });

  class Model extends React.Component {
    componentDidMount = () => callbacks(this.props.log, this.props.n).onMount();
    componentDidUpdate = ({ n }) => callbacks(this.props.log, this.props.n).onUpdate(n);
    componentWillUnmount = () => callbacks(this.props.log, this.props.n).onUnmount();
    render = () => this.props.children;
  }

  function Hooked({ log, n, children }) {
    useLifecycle(callbacks(log, n), n);
    return children;
  }

  test.each([
    ['without', React.Fragment],
    ['in', StrictMode],
  ])('runs when a class would, %s StrictMode', (_, wrapper) => {
    const [actual, expected] = [Hooked, Model].map((Outer) => {
      const log = [];
      const tree = (n) => (
        <Outer log={log} n={n}>
          <Model log={log} n={`child ${n}`}>
            {null}
          </Model>
        </Outer>
      );
      const { rerender, unmount } = render(tree(1), { wrapper });
      rerender(tree(2));
      rerender(tree(2));
      unmount();
      return log;
    });
    expect(actual).toEqual(expected);
    expect(actual).toEqual(expect.arrayContaining(['mount 1', 'update 2 to 2', 'unmount 2']));
  });
});

describe('useLifecycle without onMount', () => {
  class Model extends React.Component {
    componentWillUnmount = () => this.props.onUnmount();
    render = () => null;
  }
  function Hooked({ onUnmount }) {
    useLifecycle({ onUnmount });
    return null;
  }

  const never = new Promise(() => {});
  function Waiting({ control }) {
    const [isWaiting, setWaiting] = React.useState(false);
    control.suspend = () => setWaiting(true);
    if (isWaiting) throw never;
    return null;
  }

  test.each([
    ['without', React.Fragment],
    ['in', StrictMode],
  ])('unmounts as often as a class, %s StrictMode', async (_, wrapper) => {
    async function countsOf(Probe, isHidden) {
      const [onUnmount, control, counts] = [jest.fn(), {}, []];
      const count = () => counts.push(onUnmount.mock.calls.length);
      const { unmount } = render(
        <React.Suspense fallback={null}>
          <Probe onUnmount={onUnmount} />
          <Waiting control={control} />
        </React.Suspense>,
        { wrapper },
      );
      count();
      if (isHidden) await act(async () => control.suspend());
      count();
      unmount();
      count();
      await null;
      count();
      return counts;
    }
    for (const isHidden of [false, true]) {
      const expected = await countsOf(Model, isHidden);
      expect(await countsOf(Hooked, isHidden)).toEqual(expected);
      expect(expected.at(-1)).toBeGreaterThan(0);
    }
  });
});

test('on the server they call nothing and do not warn', () => {
  globalThis.TextEncoder ??= TextEncoder;
  const { renderToString } = require(
    REACT_MAJOR >= 18 ? 'react-dom/server.node' : 'react-dom/server',
  );
  const onMount = jest.fn();
  function All() {
    useLifecycle({ onMount });
    const [first] = useStateWithCallback('a');
    const [{ second }] = useStateHandlers({ second: 'b' }, {});
    return useHandler(() => first + second)();
  }
  expect(renderToString(<All />)).toBe('ab');
  expect(onMount).not.toHaveBeenCalled();
});
