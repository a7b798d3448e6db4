import { act, render } from '@testing-library/react';
import { branch, compose, fromRenderProps, lifecycle, pure, renderNothing } from 'enfold';
import { setDisplayName, toHook, Toggle, toRenderProps, withHandlers, withHook } from 'enfold';
import { withProps, withState, withToggle } from 'enfold';
import { createContext, createRef, memo, useContext, useState } from 'react';
import { MODES, observeEnhancer, observeHook } from '../support/forms.jsx';
import { foreign } from './support.jsx';

const withCount = withState('count', 'setCount', ({ from = 0 }) => from);

test('compose applies any functions from right to left', () => {
  const append = (letter) => (text) => text + letter;
  expect(compose(append('a'), append('b'), (...parts) => parts.join(''))('x', 'y')).toBe('xyba');
  expect(compose()('x')).toBe('x');
});

test('withHook injects what any hook returns, which may be nothing', () => {
  const Locale = createContext('en');
  const enhance = compose(
    withHook(({ id }) => ({ label: `${useContext(Locale)}-${id}` })),
    withHook(() => {}),
  );
  const Root = (props) => <Locale.Provider value="fr" {...props} />;
  expect(observeEnhancer(enhance, { Root, props: { id: 1 } }).current).toEqual({
    id: 1,
    label: 'fr-1',
  });
});

test('toRenderProps takes a function as children or as render, for any enhancer', () => {
  const Count = toRenderProps(compose(withCount, foreign));
  const { container } = render(
    <>
      <Count from={1}>{({ count }) => count}</Count>
      <Count from={2} render={({ count }) => <b>{count}</b>} />
      <Count>{() => undefined}</Count>
    </>,
  );
  expect(container.innerHTML).toBe('1<b>2</b>');
});

test('fromRenderProps injects what a render-prop component gives, and forwards the ref', () => {
  const enhance = fromRenderProps(
    Toggle,
    ({ on, show }) => ({ hidden: !on, onClick: show }),
    'render',
  );
  const [Button, ref] = [enhance('button'), createRef()];
  render(<Button ref={ref} hidden={false} />);
  expect(ref.current.hidden).toBe(true);
  act(() => ref.current.click());
  expect(ref.current.hidden).toBe(false);
});

describe('toHook', () => {
  const useCounter = toHook(
    compose(
      withProps(() => ({ fresh: {} })),
      setDisplayName('Counter'),
      withCount,
      withToggle,
      withHandlers({ add: (props) => (done) => props.setCount(props.count + props.step, done) }),
    ),
  );

  test.each(MODES)('runs a chain inside a component, %s', (_, Root) => {
    const view = observeHook(({ step }) => useCounter({ step }), { Root, props: { step: 1 } });
    view.rerender({ step: 5 });
    const before = view.current;
    const done = jest.fn();
    act(() => before.add(done));
    act(() => before.toggle());
    expect(view.current).toMatchObject({ count: 5, toggledOn: true, add: before.add });
    expect(view.current.fresh).toBe(before.fresh);
    expect(done).toHaveBeenCalledTimes(1);
  });

  test('settles in a component that sets its state while rendering', () => {
    const useTwo = toHook(compose(withToggle, withProps({}), withToggle));
    const view = observeHook(function useBoth() {
      const [id, setId] = useState(0);
      if (id !== 1) setId(1);
      useTwo();
      return useTwo({ id });
    });
    expect(view.current.id).toBe(1);
  });

  test('needs no argument, and treats `key` as any other value', () => {
    const useKeyed = toHook(compose(withProps({ key: 'a' }), withCount));
    expect(observeHook(() => useKeyed()).current).toMatchObject({ key: 'a', count: 0 });
  });

  test.each([
    ['lifecycle', lifecycle({})],
    ['pure', pure],
    ['branch', branch(() => true, renderNothing)],
    ['memo', memo],
    ['Foreign', foreign],
    ['an unnamed higher-order component', (Base) => (props) => <Base {...props} />],
  ])('names the link that cannot fold: %s', (name, link) => {
    expect(() => toHook(compose(withCount, link, withToggle))).toThrow(
      `toHook cannot fold ${name},`,
    );
  });
});
