/**
 * Mixes react-redux's `connect` with enfold's enhancers in one chain.
 *
 * Mount `counterReducer` in your store as `count`. React 16 and 17 need react-redux 7 or 8.
 */
'use client';
import { compose, withHandlers, withState } from 'enfold';
import { connect } from 'react-redux';
import type { ConnectedProps } from 'react-redux';
import type { Reducer } from 'redux';

const add = (amount: number) => ({ type: 'counter/add' as const, amount });

export const counterReducer: Reducer<number, ReturnType<typeof add>> = (count = 0, action) =>
  action.type === 'counter/add' ? count + action.amount : count;

const connector = connect((state: { count: number }) => ({ count: state.count }), { add });

// `compose` cannot see what a foreign HOC injects, so the first link after it states that.
const withStep = compose(
  withState('step', 'setStep', (_props: ConnectedProps<typeof connector>) => 1),
  withHandlers({
    increment: (props) => () => props.add(props.step),
    decrement: (props) => () => props.add(-props.step),
  }),
);

// The count is the app's, in the store. The step is each counter's own.
const enhance = compose(connector, withStep);

export const Counter = enhance(({ count, step, setStep, increment, decrement }) => (
  <div role="group" aria-label="Counter">
    <button type="button" aria-label="Decrement" onClick={decrement}>
      −
    </button>{' '}
    <output aria-label="Count">{count}</output>{' '}
    <button type="button" aria-label="Increment" onClick={increment}>
      +
    </button>{' '}
    <label>
      Step{' '}
      <select value={step} onChange={(event) => setStep(Number(event.target.value))}>
        <option>1</option>
        <option>5</option>
        <option>10</option>
      </select>
    </label>
  </div>
));
