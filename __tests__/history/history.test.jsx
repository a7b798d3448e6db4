import { act, fireEvent, render } from '@testing-library/react';
import { History, useHistory, withHistory } from 'enfold';
import { go, push, start } from '../../src/patterns/history/timeline.ts';
import { observeEnhancer, observeHook } from '../support/forms.jsx';

test('the default limit allows exactly 1,000 undos', () => {
  const view = observeHook(() => useHistory(0));
  act(() => {
    for (let n = 1; n <= 1500; n++) view.current.pushHistory(n);
    view.current.go(-Infinity);
  });
  expect(view.current).toMatchObject({ state: 500, index: 0, canUndo: false });
  expect(view.current.thread).toHaveLength(1001);
});

test('undo, redo, backward, forward and reset can be given to onClick', () => {
  const names = ['undo', 'redo', 'backward', 'forward', 'reset'];
  const { getByTitle, container } = render(
    <History initial="a">
      {(history) => (
        <>
          {history.state}
          <a title="push" onClick={() => history.pushHistory('b')} />
          {names.map((name) => (
            <a key={name} title={name} onClick={history[name]} />
          ))}
        </>
      )}
    </History>,
  );
  const shown = ['push', ...names].map((name) => {
    fireEvent.click(getByTitle(name));
    return container.textContent;
  });
  expect(shown.join('')).toBe('bababa');
});

test('a new limit applies from the next push', () => {
  const view = observeHook(({ limit }) => useHistory(0, { limit }), { props: { limit: 5 } });
  act(() => [1, 2, 3].forEach((n) => view.current.pushHistory(n)));
  view.rerender({ limit: 1 });
  act(() => view.current.pushHistory(4));
  expect(view.current.thread).toEqual([3, 4]);
});

test('thread keeps its identity across moves', () => {
  const view = observeHook(() => useHistory(0));
  act(() => view.current.pushHistory(1));
  const { thread } = view.current;
  act(() => view.current.undo());
  expect(view.current.thread).toBe(thread);
});

describe('withHistory', () => {
  test('injects the fields, and merges what is pushed or replaced', () => {
    const enhance = withHistory(({ title }) => ({ title, size: 1 }));
    const view = observeEnhancer(enhance, { props: { title: 'a' } });
    act(() => view.current.pushHistory({ size: 2 }));
    act(() => view.current.replace(({ title }) => ({ title: `${title}b` })));
    expect(view.current).toMatchObject({ title: 'ab', size: 2, index: 1 });
    act(() => view.current.undo());
    expect(view.current).toMatchObject({ title: 'a', size: 1 });
  });

  test('with a name, takes entries of any kind, and builds thread only when it is read', () => {
    const view = observeEnhancer(withHistory([1], { name: 'list' }));
    act(() => view.current.list.pushHistory([2]));
    expect(Object.getOwnPropertyDescriptor(view.current.list, 'thread').get()).toEqual([[1], [2]]);
  });
});

describe('the timeline', () => {
  const filled = (count, limit) => {
    let timeline = start(0);
    for (let n = 1; n <= count; n++) timeline = push(timeline, n, 0, limit, 0);
    return timeline;
  };

  test('shares the past between steps, so their cost does not grow with it', () => {
    const long = filled(100_000, Infinity);
    expect(push(long, 0, 0, Infinity, 0).past.rest).toBe(long.past);
    expect(go(long, -1).past).toBe(long.past.rest);
    expect(go(go(long, -1), 1).past.rest).toBe(long.past.rest);
  });

  test('holds at most an eighth more entries than the limit', () => {
    for (const count of [80, 89, 90, 91, 1000]) {
      let held = 0;
      for (let node = filled(count, 80).past; node; node = node.rest) held++;
      expect(held).toBeLessThanOrEqual(90);
    }
  });
});
