// Blockers and branches inside a fold.
import { act, render } from '@testing-library/react';
import { branch, compose, onlyUpdateForKeys, pure, renderComponent, renderNothing } from 'enfold';
import {
  shouldUpdate,
  withHandlers,
  withHook,
  withProps,
  withPropsOnChange,
  withState,
} from 'enfold';
import { useLayoutEffect, useState } from 'react';
import { countAlive } from '../support/garbage.js';
import { MODES, observeEnhancer } from '../support/forms.jsx';
import { componentsAbove } from './support.jsx';

const withCount = withState('count', 'setCount', 0);
const Text = ({ count }) => <p>{count}</p>;
const Spinner = () => <i />;
const whileLoading = (side) => branch(({ loading }) => loading, side);
const treeOf = (element) => componentsAbove(render(element).container.firstChild);

test('a branch folds on both of its sides', () => {
  const Page = compose(
    withProps({}),
    whileLoading(renderComponent(Spinner)),
    withCount,
    whileLoading(renderNothing),
  )(Text);
  expect(treeOf(<Page />)).toEqual([Page.displayName, 'Text']);
  expect(treeOf(<Page loading />)).toEqual([Page.displayName, 'Spinner']);
});

test('blockers fold, and up to React 18 share one gate', () => {
  const Page = compose(
    pure,
    withCount,
    onlyUpdateForKeys(['count']),
    shouldUpdate(() => true),
  )(Text);
  const gate = REACT_MAJOR < 19 ? ['UpdateGate'] : [];
  expect(treeOf(<Page />)).toEqual([Page.displayName, ...gate, 'Text']);
});

test('the side not taken runs none of its links', () => {
  const ran = jest.fn(() => ({}));
  const links = [withProps(ran), withState('a', 'setA', ran), withHandlers(ran), withHook(ran)];
  const view = observeEnhancer(compose(withCount, whileLoading(renderNothing), ...links), {
    props: { loading: true },
  });
  view.rerender({ loading: true });
  expect(ran).not.toHaveBeenCalled();
  view.rerender({});
  expect(ran).toHaveBeenCalledTimes(4);
});

test('a hook behind a blocker does not run for what is blocked', () => {
  const hook = jest.fn();
  observeEnhancer(compose(pure, withHook(hook))).rerender({});
  expect(hook).toHaveBeenCalledTimes(1);
});

test('a flip remounts, also between two ways to one component', () => {
  let mounts = 0;
  const Counted = () => useState(() => ++mounts)[0];
  const when = (n) => branch(({ way }) => way === n, renderComponent(Counted));
  const both = branch(({ way }) => way === 3, renderComponent(Counted), renderComponent(Counted));
  const Page = compose(when(1), when(2), withProps({}))(Counted);
  const view = render(<Page way={0} />);
  for (const way of [1, 1, 2, 0]) view.rerender(<Page way={way} />);
  expect(view.container.textContent).toBe('4');
  const Either = both();
  for (const way of [3, 0]) view.rerender(<Either way={way} />);
  expect(view.container.textContent).toBe('6');
});

describe.each(MODES)('%s', (_, Root) => {
  test('a setter from before a flip does not touch the state after it', () => {
    const view = observeEnhancer(compose(whileLoading(renderNothing), withCount), { Root });
    const { setCount: dead } = view.current;
    act(() => dead(5));
    view.rerender({ loading: true });
    view.rerender({});
    expect(view.current.count).toBe(0);
    const callback = jest.fn();
    act(() => {
      view.current.setCount((count) => count + 1);
      dead(9, callback);
    });
    act(() => view.current.setCount((count) => count + 1));
    expect(view.current.count).toBe(2);
    expect(callback).not.toHaveBeenCalled();
  });

  test('a setter that a flip has ended keeps no value', async () => {
    const view = observeEnhancer(compose(whileLoading(renderNothing), withCount), { Root });
    const { setCount: dead } = view.current;
    view.rerender({ loading: true });
    const values = Array.from({ length: 100 }, () => {
      const value = {};
      act(() => dead(value));
      return new WeakRef(value);
    });
    expect(await countAlive(values)).toBeLessThan(5);
  });

  test('a handler that is called as a flip unmounts the base has its last props', () => {
    let seen;
    function Base({ read }) {
      useLayoutEffect(() => () => void (seen = read()), [read]);
      return null;
    }
    const Page = compose(
      whileLoading(renderNothing),
      withHandlers({ read: (props) => () => props.id }),
    )(Base);
    const view = render(<Page id={1} />, { wrapper: Root });
    view.rerender(<Page id={2} />);
    view.rerender(<Page id={3} loading />);
    expect(seen).toBe(2);
  });

  test('a withPropsOnChange that calls a setter settles', () => {
    const copyId = withPropsOnChange(['id'], (props) => props.setCount(props.id));
    const view = observeEnhancer(compose(withCount, copyId), { Root, props: { id: 1 } });
    expect(view.current.count).toBe(1);
    view.rerender({ id: 2 });
    expect(view.current.count).toBe(2);
  });

  test('a state named `key` remounts the links after it', () => {
    const view = observeEnhancer(compose(withState('key', 'setKey', 0), withCount), { Root });
    act(() => view.current.setCount(5));
    act(() => view.current.setKey(1));
    expect(view.current.count).toBe(0);
  });

  test('a late key resets the links after it, if the hooks are before it', () => {
    const lateKey = withProps(({ id }) => id && { key: id });
    const view = observeEnhancer(
      compose(
        withHook(() => {}),
        lateKey,
        withCount,
      ),
      { Root },
    );
    act(() => view.current.setCount(5));
    view.rerender({ id: 1 });
    expect(view.current.count).toBe(0);
  });
});

test('a key that turns from absent to undefined remounts nothing', () => {
  const mounted = jest.fn();
  const Page = compose(
    withProps(({ item }) => item),
    withProps({}),
  )(() => (useState(mounted), null));
  render(<Page item={{}} />).rerender(<Page item={{ key: undefined }} />);
  expect(mounted).toHaveBeenCalledTimes(1);
});
