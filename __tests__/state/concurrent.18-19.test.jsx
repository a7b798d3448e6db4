import { act, render } from '@testing-library/react';
import { startTransition, StrictMode, Suspense, useLayoutEffect, useState } from 'react';
import { CONTROLLABLE } from './support.jsx';

/**
 * Mounts a form under an owner that has a `value` and a `label`. Until `release`, a transition
 * for which `slowOn` is true is rendered but cannot commit. `state` is what the screen shows.
 */
function mount(form, { controlled }) {
  const page = { heard: [] };
  let release;
  let held = new Promise((resolve) => (release = resolve));
  let rendered;
  const Form = form((state) => ((rendered = state), null));
  function Slow({ on }) {
    if (on && held) throw held;
    return null;
  }
  function Owner() {
    const [value, setValue] = useState(false);
    const [label, setLabel] = useState('');
    const [, setTick] = useState(0);
    Object.assign(page, { setLabel, rerender: () => setTick((n) => n + 1) });
    useLayoutEffect(() => {
      page.state = rendered;
    });
    function onChange(next) {
      page.heard.push(`${label}${next}`);
      setValue(next);
    }
    return (
      <Suspense>
        <Form value={controlled ? value : undefined} onChange={onChange} />
        <Slow on={page.slowOn({ value, label })} />
      </Suspense>
    );
  }
  page.slowOn = ({ value }) => value;
  page.release = () =>
    act(async () => {
      held = undefined;
      release();
    });
  render(<Owner />, { wrapper: StrictMode });
  return page;
}

describe.each(CONTROLLABLE)('%s', (_, form) => {
  test.each([true, false])(
    'a change back, while a transition waits, has the last word (controlled: %s)',
    async (controlled) => {
      const page = mount(form, { controlled });
      await act(async () => startTransition(() => page.state.setValue(true)));
      act(() => page.rerender());
      expect(page.state.value).toBe(false);

      await act(async () => page.state.setValue(false));
      await page.release();
      expect(page.state.value).toBe(false);
      expect(page.heard).toEqual(['true', 'false']);

      act(() => page.state.setValue(false));
      expect(page.heard).toHaveLength(2);
    },
  );

  test("a callback waits for its own transition's commit", async () => {
    const page = mount(form, { controlled: true });
    const [slow, urgent] = [jest.fn(), jest.fn()];
    await act(async () => startTransition(() => page.state.setValue(true, slow)));
    await act(async () => page.state.setValue(true, urgent));
    expect([slow.mock.calls.length, urgent.mock.calls.length]).toEqual([0, 1]);
    await page.release();
    expect([slow.mock.calls.length, urgent.mock.calls.length]).toEqual([1, 1]);
  });

  test('the onChange of a render that is not on screen is not called', async () => {
    const page = mount(form, { controlled: true });
    page.slowOn = ({ label }) => !!label;
    await act(async () => startTransition(() => page.setLabel('hidden ')));
    await act(async () => page.state.setValue(true));
    expect(page.heard).toEqual(['true']);
  });
});

test('the object on screen keeps its identity past a render that is not', async () => {
  const page = mount(Object.fromEntries(CONTROLLABLE).useStateValue, { controlled: true });
  const before = page.state;
  await act(async () => startTransition(() => before.setValue(true)));
  act(() => page.rerender());
  expect(page.state).toBe(before);
});
