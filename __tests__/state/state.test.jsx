import { act } from '@testing-library/react';
import { useStateValue } from 'enfold';
import { useLayoutEffect } from 'react';
import { takeLogs } from '../support/console.js';
import { MODES, observe, observeHook } from '../support/forms.jsx';

const useFromProps = (props) => useStateValue(0, props);

describe.each(MODES)('%s', (_, Root) => {
  test('null is a controlled value', () => {
    const onChange = jest.fn();
    const view = observeHook(useFromProps, { Root, props: { value: null, onChange } });
    act(() => view.current.setValue(1));
    expect(view.current.value).toBe(null);
    expect(onChange.mock.calls).toEqual([[1]]);
  });

  test('a change that the owner refuses is forgotten', () => {
    const onChange = jest.fn();
    const view = observeHook(useFromProps, { Root, props: { value: 5, onChange } });
    act(() => view.current.setValue((n) => n + 1));
    act(() => view.current.setValue((n) => n + 1));
    expect(onChange.mock.calls).toEqual([[6], [6]]);
  });

  test('the latest onChange is called, and not for a value that the owner set', () => {
    const [first, second] = [jest.fn(), jest.fn()];
    const view = observeHook(useFromProps, { Root, props: { value: 1, onChange: first } });
    view.rerender({ value: 2, onChange: second });
    act(() => view.current.setValue((n) => n * 10));
    expect(first).not.toHaveBeenCalled();
    expect(second.mock.calls).toEqual([[20]]);
  });

  test('an updater runs once, so onChange gets the very value that is kept', () => {
    const onChange = jest.fn();
    const view = observeHook(useFromProps, { Root, props: { onChange } });
    act(() => view.current.setValue(() => ({})));
    expect(onChange.mock.calls[0][0]).toBe(view.current.value);
  });

  test('switching between controlled and uncontrolled warns', () => {
    const view = observeHook(useFromProps, { Root });
    view.rerender({ value: 7 });
    expect(takeLogs()).toEqual([
      expect.stringMatching(/useStateValue.*uncontrolled to controlled/),
    ]);
    view.rerender({});
    expect(takeLogs()).toEqual([expect.stringContaining('from controlled to uncontrolled')]);
    act(() => view.current.setValue((n) => n + 1));
    expect(view.current.value).toBe(1);
  });
});

test('a function can be the value, and reset restores it uncalled', () => {
  const value = jest.fn();
  const view = observeHook(() => useStateValue(() => value));
  act(() => view.current.setValue(null));
  act(() => view.current.reset());
  expect(view.current.value).toBe(value);
  expect(value).not.toHaveBeenCalled();
});

test('the object keeps its identity while the value does', () => {
  const view = observeHook(useFromProps);
  const first = view.current;
  view.rerender({ onChange() {} });
  expect(view.current).toBe(first);
});

test('a second argument that is no function, as Material UI passes one, is ignored', () => {
  const view = observeHook(useFromProps);
  act(() => view.current.setValue(1, 'reason'));
  expect(view.current.value).toBe(1);
});

test("an updater in a child's layout effect starts from the owner's new value", () => {
  const onChange = jest.fn();
  function Child({ value, setValue }) {
    useLayoutEffect(() => {
      if (value === 5) setValue((n) => n + 1);
    }, [value, setValue]);
    return null;
  }
  const view = observe(() => (props) => <Child {...useFromProps(props)} />, {
    props: { value: 0, onChange },
  });
  view.rerender({ value: 5, onChange });
  expect(onChange.mock.calls).toEqual([[6]]);
});
