import { act, render } from '@testing-library/react';
import { compose, withHandlers, withState } from 'enfold';
import { useLayoutEffect, useRef, useState } from 'react';
import { MODES, observeEnhancer } from '../support/forms.jsx';

const withRead = withHandlers({ read: (props) => () => props.value });

describe.each(MODES)('%s', (_, Root) => {
  function mountAndUpdate(Base) {
    const Enhanced = withRead(Base);
    const tree = (value) => (
      <Root>
        <Enhanced value={value} />
      </Root>
    );
    const view = render(tree(1));
    view.rerender(tree(2));
    return view;
  }

  test('a handler keeps its identity and sees the current props', () => {
    const view = observeEnhancer(withRead, { Root, props: { value: 1 } });
    const { read } = view.current;
    view.rerender({ value: 2 });
    expect(view.current.read).toBe(read);
    expect(read()).toBe(2);
  });

  test('a handler sees the current props during render', () => {
    const seen = new Set();
    mountAndUpdate(({ value, read }) => (seen.add(`${value} ${read()}`), null));
    expect([...seen]).toEqual(['1 1', '2 2']);
  });

  test("a handler sees the current props from a child's layout effect, and its events", () => {
    const seen = new Set();
    mountAndUpdate(function Base({ value, read }) {
      const button = useRef();
      useLayoutEffect(() => {
        seen.add(`${value} ${read()}`);
        button.current.click();
      });
      return <button ref={button} onClick={() => seen.add(`${value} ${read()}`)} />;
    });
    expect([...seen]).toEqual(['1 1', '2 2']);
  });

  test('callbacks run once, after the commit, innermost first, and the base keeps its state', () => {
    let props;
    const log = [];
    const Enhanced = compose(
      withState('value', 'setValue', 0),
      withState('other', 'setOther', 0),
      withRead,
    )(function Base(given) {
      props = given;
      return `${useState(given.value)[0]} ${given.value}`;
    });
    const { container } = render(
      <Root>
        <Enhanced />
      </Root>,
    );
    act(() => {
      props.setValue(1, (...args) =>
        log.push(['outer', props.read(), container.textContent, args]),
      );
      props.setOther(0, () => log.push(['inner']));
    });
    act(() => props.setValue(2));
    expect(log).toEqual([['inner'], ['outer', 1, '0 1', []]]);
    expect(container.textContent).toBe('0 2');
  });
});

test("a handler of one copy of the package sees the current props inside another's wrapper", () => {
  const React = require('react');
  let copy;
  jest.isolateModules(() => {
    jest.doMock('react', () => React);
    copy = require('enfold');
  });
  const Page = copy.withProps({})(withRead(({ read }) => read()));
  const view = render(<Page value={1} />);
  view.rerender(<Page value={2} />);
  expect(view.container.textContent).toBe('2');
});
