import { useStateValue } from 'enfold';
import { useLayoutEffect } from 'react';
import { takeLogs } from '../support/console.js';
import { observeHook } from '../support/forms.jsx';

test('outside a batch, the last call of onChange has the value that is kept', () => {
  const onChange = jest.fn();
  const view = observeHook(function useClamped() {
    const state = useStateValue(0, { onChange });
    useLayoutEffect(() => {
      if (state.value > 10) state.setValue(10);
    });
    return state;
  });
  view.current.setValue(99);
  expect(view.current.value).toBe(10);
  expect(onChange).toHaveBeenLastCalledWith(10);
  // `act` would batch, so React's reminder of it is expected.
  expect(takeLogs().filter((log) => !log.includes('not wrapped in act'))).toEqual([]);
});
