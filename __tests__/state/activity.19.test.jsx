import { act, render } from '@testing-library/react';
import { Activity, StrictMode } from 'react';
import { CONTROLLABLE, HISTORIES } from './support.jsx';

function mount(form, mode, props) {
  const view = {};
  const Form = form((value) => {
    view.current = value;
    return null;
  });
  const tree = (mode, props) => (
    <Activity mode={mode}>
      <Form {...props} />
    </Activity>
  );
  const { rerender } = render(tree(mode, props), { wrapper: StrictMode });
  view.set = (mode, next = props) => act(async () => rerender(tree(mode, next)));
  return view;
}

describe.each(CONTROLLABLE)('%s in an <Activity>', (_, form) => {
  test('keeps its value and setter, and repeats no callback or onChange when shown again', async () => {
    const [onChange, callback] = [jest.fn(), jest.fn()];
    const view = mount(form, 'visible', { onChange });
    const { setValue } = view.current;
    act(() => setValue(true, callback));
    await view.set('hidden');
    await view.set('visible');
    expect(view.current).toMatchObject({ value: true, setValue });
    expect([onChange.mock.calls, callback.mock.calls]).toEqual([[[true]], [[]]]);
  });

  test('takes changes while hidden, and runs their callbacks once it is shown', async () => {
    const [onChange, callback] = [jest.fn(), jest.fn()];
    const view = mount(form, 'hidden', { onChange });
    await view.set('hidden');
    for (const value of [true, false, true]) {
      await act(async () => view.current.setValue(value, callback));
    }
    expect(onChange.mock.calls).toEqual([[true], [false], [true]]);
    expect(callback).not.toHaveBeenCalled();
    await view.set('visible');
    expect(view.current.value).toBe(true);
    expect(callback).toHaveBeenCalledTimes(3);
  });

  test("follows its owner's value and onChange while hidden", async () => {
    const [first, second] = [jest.fn(), jest.fn()];
    const view = mount(form, 'visible', { value: false, onChange: first });
    await view.set('hidden', { value: true, onChange: second });
    // The owner refuses both.
    await act(async () => view.current.setValue((on) => !on));
    await act(async () => view.current.setValue((on) => !on));
    expect([first.mock.calls, second.mock.calls]).toEqual([[], [[false], [false]]]);
  });
});

describe.each(HISTORIES)('%s in an <Activity>', (_, form) => {
  test('keeps an open group, and follows its options while hidden', async () => {
    const view = mount(form, 'visible', {});
    let group;
    act(() => {
      view.current.pushHistory('b');
      group = view.current.group();
      view.current.pushHistory('c');
    });
    await view.set('hidden', { limit: 1 });
    await act(async () => view.current.pushHistory('d'));
    await view.set('visible');
    expect(view.current.thread).toEqual(['b', 'd']);
    act(() => group.cancel());
    expect(view.current.thread).toEqual(['a', 'b']);
  });
});
