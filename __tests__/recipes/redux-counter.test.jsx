import { act, cleanup, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { Provider } from 'react-redux';
import { combineReducers, legacy_createStore as createStore } from 'redux';
import { Counter, counterReducer } from '../../recipes/redux-counter.tsx';
import { MODES } from '../support/forms.jsx';

// Far quicker than a query by label, which matters in a property.
const labelled = (name) => [...document.querySelectorAll(`[aria-label="${name}"]`)];

const actions = fc.array(
  fc.tuple(fc.nat(1), fc.constantFrom('Increment', 'Decrement', 'outside', 1, 5, 10)),
);

test.each(MODES)('two counters share the count and keep their own steps, %s', (_, Root) => {
  const property = fc.property(actions, (sequence) => {
    const store = createStore(combineReducers({ count: counterReducer }));
    render(
      <Root>
        <Provider store={store}>
          <Counter />
          <Counter />
        </Provider>
      </Root>,
    );
    const steps = [1, 1];
    let count = 0;

    for (const [which, action] of sequence) {
      if (action === 'outside') {
        act(() => void store.dispatch({ type: 'counter/add', amount: 100 }));
        count += 100;
      } else if (typeof action === 'number') {
        const select = document.querySelectorAll('select')[which];
        fireEvent.change(select, { target: { value: action } });
        steps[which] = action;
      } else {
        fireEvent.click(labelled(action)[which]);
        count += action === 'Increment' ? steps[which] : -steps[which];
      }
      const shown = labelled('Count').map((output) => Number(output.textContent));
      expect([store.getState().count, ...shown]).toEqual([count, count, count]);
    }
  });
  fc.assert(property.afterEach(cleanup));
});
