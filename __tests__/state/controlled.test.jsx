import { act } from '@testing-library/react';
import { toHook, withState } from 'enfold';
import { MODES, observeEnhancer, observeHook } from '../support/forms.jsx';

const withCount = withState('count', 'setCount', (props) => props.start, {
  value: (props) => props.count,
  onChange: (count, props) => props.onCount(count, props.id),
});

describe.each(MODES)('%s', (_, Root) => {
  test('withState shows what `value` gives, and only asks for changes, with the latest props', () => {
    const onCount = jest.fn();
    const view = observeEnhancer(withCount, { Root, props: { count: null, id: 1, onCount } });
    act(() => view.current.setCount(1));
    expect(view.current.count).toBe(null);

    view.rerender({ count: 5, id: 2, onCount });
    act(() => view.current.setCount(5));
    act(() => view.current.setCount((count) => count + 1));
    expect(view.current.count).toBe(5);
    expect(onCount.mock.calls).toEqual([
      [1, 1],
      [6, 2],
    ]);
  });

  test('it is uncontrolled while `value` gives undefined, under toHook too', () => {
    const onCount = jest.fn();
    const view = observeHook(toHook(withCount), { Root, props: { start: 3, id: 1, onCount } });
    act(() => view.current.setCount((count) => count + 1));
    expect(view.current.count).toBe(4);
    expect(onCount.mock.calls).toEqual([[4, 1]]);
  });
});

class Field {
  value = 'text';
}

test.each([[null], [0], ['text'], [['a']], [() => {}], [new Field()], [{ other: 1 }]])(
  'a fourth argument of %p is ignored, as in recompose',
  (fourth) => {
    const view = observeEnhancer(withState('list', 'setList', [], fourth));
    const renders = view.seen.length;
    // Only the plain form renders again for a value that was changed in place.
    act(() => view.current.setList(view.current.list));
    expect(view.seen).toHaveLength(renders + 1);
    expect(view.current.list).toEqual([]);
  },
);

test.each([
  [{ value: 'count' }, /withState's `value` needs a function.*"count".*value: \(props\) =>/],
  [{ onChange: 1 }, /withState's `onChange` needs a function, but got 1.*\(value, props\)/],
])('the options %j are refused, with the cure', (options, message) => {
  expect(() => withState('count', 'setCount', 0, options)).toThrow(message);
});
