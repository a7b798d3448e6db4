import { act, cleanup, fireEvent, render } from '@testing-library/react';
import { compose, Toggle, useToggle, withState, withToggle } from 'enfold';
import fc from 'fast-check';
import { useState } from 'react';
import { MODES, observe, observeEnhancer, observeHook } from '../support/forms.jsx';

const FORMS = {
  hook: (initial) => (report) => () => report(useToggle(initial)),
  'render prop': (initial) => (report) => () => <Toggle initial={initial}>{report}</Toggle>,
  'named HOC': (initial) => (report) => withToggle({ initial, name: 'it' })(({ it }) => report(it)),
  HOC: (initial) => (report) =>
    withToggle({ initial: () => initial })(({ toggledOn, ...rest }) =>
      report({ on: toggledOn, ...rest }),
    ),
  'controlled hook': (initial) => (report) =>
    function Owner() {
      const [on, onChange] = useState(initial);
      return report(useToggle(initial, { on, onChange }));
    },
  'controlled render prop': (initial) => (report) =>
    function Owner() {
      const [on, onChange] = useState(initial);
      return <Toggle initial={initial} on={on} onChange={onChange} render={report} />;
    },
  'controlled HOC': (initial) => (report) =>
    compose(
      withState('open', 'setOpen', initial),
      withToggle({
        initial,
        name: 'it',
        on: (props) => props.open,
        onChange: (on, props) => props.setOpen(on),
      }),
    )(({ it }) => report(it)),
};

const MODEL = {
  toggle: (on) => !on,
  show: () => true,
  hide: () => false,
  reset: (_, initial) => initial,
  setOn: (_, __, argument) => argument,
};

describe.each(MODES)('%s', (_, Root) => {
  test.each(Object.keys(FORMS))('the %s agrees with a model', (form) => {
    const names = form === 'HOC' ? ['toggle', 'show', 'hide'] : Object.keys(MODEL);
    const action = fc.tuple(fc.constantFrom(...names), fc.boolean());
    const batches = fc.array(fc.array(action, { maxLength: 3 }), { maxLength: 6 });
    fc.assert(
      fc.property(fc.boolean(), batches, (initial, script) => {
        const view = observe(FORMS[form](initial), { Root });
        const first = view.current;
        let on = initial;
        for (const batch of script) {
          act(() => batch.forEach(([name, argument]) => first[name](argument)));
          for (const [name, argument] of batch) on = MODEL[name](on, initial, argument);
          expect(view.current).toEqual({ ...first, on });
        }
        cleanup();
      }),
    );
  });

  test('onClick={toggle} flips, and onChange hears of each real change once', () => {
    const onChange = jest.fn();
    const { getByText } = render(
      <Root>
        <Toggle onChange={onChange}>
          {({ toggle, hide }) => (
            <>
              <button onClick={toggle}>toggle</button>
              <button onClick={hide}>hide</button>
            </>
          )}
        </Toggle>
      </Root>,
    );
    for (const name of ['hide', 'toggle', 'toggle', 'hide']) fireEvent.click(getByText(name));
    expect(onChange.mock.calls).toEqual([[true], [false]]);
  });
});

test('plain children show while it is on', () => {
  const { container, rerender } = render(<Toggle on={false}>text</Toggle>);
  expect(container.textContent).toBe('');
  rerender(<Toggle on>text</Toggle>);
  expect(container.textContent).toBe('text');
});

test('`on: null` is controlled, and off', () => {
  const view = observeHook(() => useToggle(true, { on: null }));
  act(() => view.current.show());
  expect(view.current.on).toBe(false);
});

test('withToggle works bare, with no options, and twice under two names', () => {
  expect(Object.keys(observeEnhancer(withToggle).current)).toEqual([
    'toggledOn',
    'toggle',
    'show',
    'hide',
  ]);
  expect(observeEnhancer(withToggle()).current.toggledOn).toBe(false);

  const both = compose(
    withToggle({ name: 'menu', initial: (props) => props.open }),
    withToggle({ name: 'tip' }),
  );
  const { menu, tip } = observeEnhancer(both, { props: { open: 'yes' } }).current;
  expect([menu.on, tip.on]).toEqual([true, false]);
});
