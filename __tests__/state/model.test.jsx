import { act, cleanup } from '@testing-library/react';
import { State, useStateValue, withState } from 'enfold';
import fc from 'fast-check';
import { useState } from 'react';
import { MODES, observe } from '../support/forms.jsx';

const UNCONTROLLED = {
  hook: (initial) => (report) => () => report(useStateValue(initial)),
  'render prop': (initial) => (report) => () => <State initial={initial}>{report}</State>,
};
const HOC = (initial) => (report) =>
  withState('value', 'setValue', initial)((props) => report(props));

const digit = fc.integer({ min: 0, max: 3 });
const withCallback = (action) => fc.record({ ...action, callback: fc.boolean() });
const sets = [withCallback({ set: digit }), withCallback({ add: digit })];
const batchesOf = (...actions) =>
  fc.array(fc.array(fc.oneof(...actions), { maxLength: 4 }), { maxLength: 6 });

/** The value after each batch, every real change, and what each callback found on screen. */
function model(initial, batches) {
  let value = initial;
  const log = { values: [], changes: [], callbacks: [] };
  for (const batch of batches) {
    for (const action of batch) {
      const next = action.reset ? initial : (action.set ?? value + action.add);
      if (next !== value) log.changes.push(next);
      value = next;
    }
    log.values.push(value);
    log.callbacks.push(...batch.filter((action) => action.callback).map(() => value));
  }
  return log;
}

function play(form, Root, batches) {
  const view = observe(form, { Root });
  const { setValue, reset } = view.current;
  const callbacks = [];
  const values = batches.map((batch) => {
    act(() => {
      for (const action of batch) {
        const callback = action.callback ? () => callbacks.push(view.current.value) : undefined;
        if (action.reset) reset();
        else setValue(action.set ?? ((value) => value + action.add), callback);
      }
    });
    expect(view.current.setValue).toBe(setValue);
    expect(view.current.reset).toBe(reset);
    return view.current.value;
  });
  cleanup();
  return { values, callbacks };
}

describe.each(MODES)('%s', (_, Root) => {
  test('the three forms of state agree with a model', () => {
    fc.assert(
      fc.property(digit, fc.boolean(), batchesOf(...sets), (initial, lazy, batches) => {
        const { values, callbacks } = model(initial, batches);
        for (const form of [...Object.values(UNCONTROLLED), HOC]) {
          const seen = play(form(lazy ? () => initial : initial), Root, batches);
          expect(seen).toEqual({ values, callbacks });
        }
      }),
    );
  });

  test('onChange and reset agree with the model, controlled or not', () => {
    const actions = batchesOf(...sets, fc.constant({ reset: true }));
    fc.assert(
      fc.property(digit, fc.boolean(), actions, (initial, controlled, batches) => {
        for (const asHook of [true, false]) {
          const changes = [];
          const form = (report) => {
            const ByHook = (props) => report(useStateValue(initial, props));
            return function Owner() {
              const [value, setValue] = useState(initial);
              const onChange = (next) => (changes.push(next), controlled && setValue(next));
              const props = { value: controlled ? value : undefined, onChange };
              return asHook ? (
                <ByHook {...props} />
              ) : (
                <State {...props} initial={initial} render={report} />
              );
            };
          };
          expect({ ...play(form, Root, batches), changes }).toEqual(model(initial, batches));
        }
      }),
    );
  });

  test('withState with options agrees with the model, controlled or not', () => {
    fc.assert(
      fc.property(digit, fc.boolean(), batchesOf(...sets), (initial, controlled, batches) => {
        const changes = [];
        const withOptions = withState('value', 'setValue', initial, {
          value: controlled ? (props) => props.owned : undefined,
          onChange(next, props) {
            changes.push(next);
            props.setOwned(next);
          },
        });
        // The owner is a component of its own, or a link that is folded into the same one.
        const owners = [
          (Base) =>
            function Owner() {
              const [owned, setOwned] = useState(initial);
              return <Base owned={owned} setOwned={setOwned} />;
            },
          withState('owned', 'setOwned', initial),
        ];
        for (const withOwner of owners) {
          const seen = play((report) => withOwner(withOptions(report)), Root, batches);
          expect({ ...seen, changes: changes.splice(0) }).toEqual(model(initial, batches));
        }
      }),
    );
  });
});
