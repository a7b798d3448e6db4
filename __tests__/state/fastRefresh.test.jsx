// Drives React's side of Fast Refresh as bundlers do: through the DevTools hook, which has to be
// there before react-dom loads. React then keeps state and refs, and reruns memos and effects.
let renderer;
let root;
globalThis.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
  supportsFiber: true,
  checkDCE() {},
  inject(given) {
    if (given.rendererPackageName === 'react-dom') renderer = given;
    return 1;
  },
  onCommitFiberRoot: (_, committed) => (root = committed),
  onCommitFiberUnmount() {},
};
const { act, render } = require('@testing-library/react');
const { useHistory, useStateValue, useToggle } = require('enfold');
const { useMemo } = require('react');

/** Mounts a component that calls `useBefore`. `edit` makes it call `useAfter` instead. */
function mount(useBefore, useAfter) {
  const view = {};
  let memoRuns = 0;
  const componentOf = (useValue) =>
    function Edited() {
      view.current = useValue();
      useMemo(() => memoRuns++, []);
      return null;
    };
  const versions = [useBefore, useAfter].map(componentOf);
  const [Before] = versions;
  const family = { current: Before };
  renderer.setRefreshHandler((type) => (versions.includes(type) ? family : undefined));
  render(<Before />);
  view.edit = () => {
    family.current = versions[1];
    const update = { updatedFamilies: new Set([family]), staleFamilies: new Set() };
    act(() => renderer.scheduleRefresh(root, update));
    expect(memoRuns).toBe(2);
  };
  return view;
}

test.each([
  ['useStateValue', useStateValue, 'value', 'setValue'],
  ['useToggle', useToggle, 'on', 'setOn'],
])(
  '%s keeps its value, calls the edited onChange, and repeats no callback',
  (_, useIt, value, set) => {
    const [before, after, callback] = [jest.fn(), jest.fn(), jest.fn()];
    const view = mount(
      () => useIt(false, { onChange: before }),
      () => useIt(false, { onChange: after }),
    );
    act(() => view.current[set](true, callback));
    view.edit();
    expect(view.current[value]).toBe(true);
    act(() => view.current.reset());
    expect(view.current[value]).toBe(false);
    expect([before, after, callback].map(({ mock }) => mock.calls)).toEqual([
      [[true]],
      [[false]],
      [[]],
    ]);
  },
);

test('useHistory keeps its entries and an open group, and follows the edited options', () => {
  const view = mount(
    () => useHistory('a'),
    () => useHistory('a', { isEqual: (_, next) => next === 'ignored' }),
  );
  let group;
  act(() => {
    view.current.pushHistory('b');
    group = view.current.group();
    view.current.pushHistory('c');
  });
  view.edit();
  act(() => ['d', 'ignored'].forEach(view.current.pushHistory));
  expect(view.current.thread).toEqual(['a', 'b', 'd']);
  act(() => group.cancel());
  expect(view.current.thread).toEqual(['a', 'b']);
  act(() => view.current.reset());
  expect(view.current.thread).toEqual(['a']);
});
