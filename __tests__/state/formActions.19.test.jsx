import { act, render } from '@testing-library/react';
import { useHistory, useStateValue, useToggle } from 'enfold';
import { useState } from 'react';
import { observe, observeHook } from '../support/forms.jsx';
import { CONTROLLABLE, HISTORIES } from './support.jsx';

/** Submits a real form, so that React calls `action` with a `FormData`, in a transition. */
function submit(action) {
  const { container } = render(<form action={action} />);
  return act(async () => container.firstChild.requestSubmit());
}

test("a toggle's and a state's actions can be a form's action", async () => {
  const onChange = jest.fn();
  const toggle = observeHook(() => useToggle(false, { onChange }));
  for (const name of ['toggle', 'hide', 'show', 'reset']) await submit(toggle.current[name]);
  expect(onChange.mock.calls).toEqual([[true], [false], [true], [false]]);

  const state = observeHook(() => useStateValue(1));
  act(() => state.current.setValue(2));
  await submit(state.current.reset);
  expect(state.current.value).toBe(1);
});

test.each(HISTORIES)("%s's undo, redo and reset can be a form's action", async (_, form) => {
  const view = observe(form);
  act(() => view.current.pushHistory('b'));
  const shown = [];
  for (const name of ['undo', 'redo', 'reset']) {
    await submit(view.current[name]);
    shown.push(view.current.state);
  }
  expect(shown).toEqual(['a', 'b', 'a']);
});

test('a history of FormData can still be reset to one', () => {
  const view = observeHook(() => useHistory(new FormData()));
  const entry = new FormData();
  act(() => view.current.reset(entry));
  expect(view.current.state).toBe(entry);
});

test.each(CONTROLLABLE)(
  '%s: a change back during a slow action has the last word',
  async (_, form) => {
    const owned = (report) => {
      const Form = form(report);
      return function Owner() {
        const [value, onChange] = useState(false);
        return <Form value={value} onChange={onChange} />;
      };
    };
    const view = observe(owned);
    let finish;
    await submit(() => {
      view.current.setValue(true);
      return new Promise((resolve) => (finish = resolve));
    });
    view.rerender();
    expect(view.current.value).toBe(false);
    act(() => view.current.setValue(false));
    await act(async () => finish());
    expect(view.current.value).toBe(false);
  },
);
