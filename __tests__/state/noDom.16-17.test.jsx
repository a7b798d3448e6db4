/** @jest-environment node */
// As in React Native. These two lanes are the ones with a renderer that needs no DOM.
import { compose, useStateValue, withHandlers, withHistory, withHook } from 'enfold';
import { withState, withToggle } from 'enfold';

const { act, create } = require(`../lanes/react${REACT_MAJOR}/node_modules/react-test-renderer`);

test('state, toggle and history work with no window or document', () => {
  expect([typeof window, typeof document]).toEqual(['undefined', 'undefined']);
  const done = jest.fn();
  const Screen = compose(
    withState('count', 'setCount', 0),
    withHook(() => useStateValue('a')),
    withToggle,
    withHistory({ page: 1 }),
    withHandlers({
      press: (props) => () => {
        props.setCount(1, done);
        props.setValue('b', done);
        props.toggle();
        props.pushHistory({ page: 2 });
      },
    }),
  )('view');
  let screen;
  act(() => void (screen = create(<Screen />)));
  act(() => screen.toJSON().props.press());
  expect(screen.toJSON().props).toMatchObject({ count: 1, value: 'b', toggledOn: true, page: 2 });
  expect(done).toHaveBeenCalledTimes(2);
});

test('so do the controlled HOCs, and a history where there is no FormData either', () => {
  delete globalThis.FormData;
  const Screen = compose(
    withState('open', 'setOpen', false),
    withToggle({ on: (props) => props.open, onChange: (on, props) => props.setOpen(on) }),
    withState('shown', 'setShown', false, { value: (props) => props.toggledOn }),
    withHistory(1, { name: 'pages', isEqual: Object.is }),
  )('view');
  let screen;
  act(() => void (screen = create(<Screen />)));
  const { toggle, pages } = screen.toJSON().props;
  act(() => {
    toggle();
    pages.reset(2);
    const { end } = pages.group();
    [2, 3, 4].forEach(pages.pushHistory);
    end();
  });
  expect(screen.toJSON().props).toMatchObject({ shown: true, pages: { thread: [2, 4] } });
});
