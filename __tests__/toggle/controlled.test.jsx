import { act } from '@testing-library/react';
import { withToggle } from 'enfold';
import { takeLogs } from '../support/console.js';
import { observeEnhancer } from '../support/forms.jsx';

const withOpen = withToggle({
  initial: true,
  on: (props) => props.open,
  onChange: (on, props) => props.onOpenChange(on, props.id),
});

test('withToggle shows what `on` gives, and only asks for changes, with the latest props', () => {
  const onOpenChange = jest.fn();
  const view = observeEnhancer(withOpen, { props: { open: null, id: 1, onOpenChange } });
  act(() => view.current.toggle());
  expect(view.current.toggledOn).toBe(false);

  view.rerender({ open: true, id: 2, onOpenChange });
  expect(view.current.toggledOn).toBe(true);
  act(() => view.current.show());
  act(() => view.current.hide());
  expect(onOpenChange.mock.calls).toEqual([
    [true, 1],
    [false, 2],
  ]);
});

test('it is uncontrolled while `on` gives undefined, and warns when that changes', () => {
  const onOpenChange = jest.fn();
  const view = observeEnhancer(withOpen, { props: { id: 1, onOpenChange } });
  act(() => view.current.toggle());
  expect(view.current.toggledOn).toBe(false);
  expect(onOpenChange.mock.calls).toEqual([[false, 1]]);
  view.rerender({ open: true });
  expect(takeLogs()).toEqual([expect.stringMatching(/withToggle.*uncontrolled to controlled/)]);
});

test('`on` may be a boolean, and the options add no prop', () => {
  const { current } = observeEnhancer(withToggle({ on: true, onChange() {} }));
  expect(Object.keys(current)).toEqual(['toggledOn', 'toggle', 'show', 'hide']);
  expect(current.toggledOn).toBe(true);
});

test.each([
  [{ on: 'open' }, /withToggle needs an `on` .* got "open".*on: \(props\) =>/],
  [{ onChange: 'setOpen' }, /withToggle's `onChange` needs a function.*"setOpen".*\(on, props\)/],
])('the options %j are refused, with the cure', (options, message) => {
  expect(() => withToggle(options)).toThrow(message);
});
