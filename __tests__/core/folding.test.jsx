import { act, render, waitFor } from '@testing-library/react';
import { compose, mapProps, withHandlers, withHook, withProps, withState } from 'enfold';
import { withHistory, withToggle } from 'enfold';
import { Component, createRef, forwardRef, lazy, memo, Suspense, useEffect } from 'react';
import { useReducer, useState } from 'react';
import { takeLogs } from '../support/console.js';
import { MODES, observeEnhancer } from '../support/forms.jsx';
import { componentsAbove, foreign } from './support.jsx';

const withCount = withState('count', 'setCount', 0);
const withDouble = withProps(({ count }) => ({ double: count * 2 }));
const Text = ({ double }) => <p>{double}</p>;

describe('the tree', () => {
  const treeOf = (Enhanced) => componentsAbove(render(<Enhanced />).container.firstChild);

  test('has one wrapper for a run of enhancers, composed or nested', () => {
    const expected = ['withState(withToggle(withProps(Text)))', 'Text'];
    expect(treeOf(compose(withCount, withToggle, withDouble)(Text))).toEqual(expected);
    expect(treeOf(withCount(withToggle(withDouble(Text))))).toEqual(expected);
  });

  test('folds on either side of a foreign HOC', () => {
    const enhance = compose(withCount, withToggle, foreign, withToggle, withDouble);
    expect(treeOf(enhance(Text))).toEqual([
      'withState(withToggle(Foreign))',
      'Foreign',
      'withToggle(withProps(Text))',
      'Text',
    ]);
  });

  test('keeps a foreign HOC that copies every static of our wrapper', () => {
    const copying = (Base) => {
      const { $$typeof, render, displayName, ...statics } = Base;
      return Object.assign(foreign(Base), statics);
    };
    expect(treeOf(compose(withCount, copying, withDouble)(Text))).toContain('Foreign');
  });
});

describe('a wrapper', () => {
  test('points to its base, and copies no statics', () => {
    const Base = Object.assign(() => null, { fetchData() {} });
    const Enhanced = compose(withCount, withDouble)(Base);
    expect(Enhanced.WrappedComponent).toBe(Base);
    expect(Enhanced.fetchData).toBeUndefined();
  });

  test('still works alone after it is folded into another', () => {
    const Inner = withDouble(Text);
    const statics = { ...Inner };
    const Outer = withProps({ count: 1 })(Inner);
    expect(render([<Outer key="a" />, <Inner key="b" count={4} />]).container.textContent).toBe(
      '28',
    );
    expect({ ...Inner }).toEqual(statics);
  });

  test('keeps defaultProps given by hand, at its own place in the chain', () => {
    const Inner = withDouble(Text);
    const Outer = mapProps(() => ({}))(Inner);
    Inner.defaultProps = { count: 21 };
    expect(render(<Outer count={1} />).container.textContent).toBe('42');
    expect(render(<Inner />).container.textContent).toBe('42');
  });

  test("injects over the caller's props", () => {
    expect(observeEnhancer(withCount, { props: { count: 9, other: 1 } }).current).toEqual({
      count: 0,
      setCount: expect.any(Function),
      other: 1,
    });
  });

  test('never changes the props that it has handed to a step', () => {
    const keep = withProps((props) => ({ kept: Object.freeze(props) }));
    const { current } = observeEnhancer(compose(withProps({ a: 1 }), keep, withCount));
    expect(current.kept).toEqual({ a: 1 });
  });
});

describe('the base', () => {
  const Input = forwardRef(({ title }, ref) => <input ref={ref} title={title} />);
  const enhance = compose(
    withCount,
    mapProps(({ count }) => ({ title: `${count}` })),
  );

  test.each([
    ['a tag name', 'input'],
    ['a forwardRef', Input],
    ['a memo', memo(Input)],
    ['a lazy', lazy(async () => ({ default: Input }))],
  ])('may be %s, and gets the ref', async (_, Base) => {
    const [Enhanced, ref] = [enhance(Base), createRef()];
    await act(async () => {
      render(
        <Suspense fallback={null}>
          <Enhanced ref={ref} />
        </Suspense>,
      );
    });
    await waitFor(() => expect(ref.current?.outerHTML).toBe('<input title="0">'));
  });

  test('may be a class, even one whose render is an arrow property', () => {
    class Arrow extends Component {
      render = () => this.props.title;
    }
    const [Enhanced, ref] = [enhance(Arrow), createRef()];
    expect(render(<Enhanced ref={ref} />).container.textContent).toBe('0');
    expect(ref.current).toBeInstanceOf(Arrow);
  });

  test('stays mounted when a link starts to inject a ref', () => {
    const ref = createRef();
    const withRef = withProps(({ hidden }) => (hidden ? { ref } : {}));
    const Enhanced = compose(withRef, withProps({ title: 'a' }))('input');
    const { container, rerender } = render(<Enhanced />);
    const input = container.firstChild;
    rerender(<Enhanced hidden />);
    expect(ref.current).toBe(input);
  });

  test('gets no `ref` prop when the caller gives none', () => {
    expect(Object.keys(observeEnhancer(enhance).current)).toEqual(['title']);
  });
});

describe.each(MODES)('a state change, %s,', (_, Root) => {
  const withFresh = (name) => withProps(() => ({ [name]: {} }));

  test.each([
    ['withState', withCount, (props) => props.setCount(1)],
    ['withToggle', withToggle, (props) => props.toggle()],
    ['withHistory', withHistory({ n: 0 }), (props) => props.pushHistory({ n: 1 })],
  ])('in %s runs only the steps after it', (_, stateful, change) => {
    const enhance = compose(
      withToggle({ name: 't' }),
      withFresh('before'),
      stateful,
      withFresh('after'),
    );
    const view = observeEnhancer(enhance, { Root });
    const first = view.current;
    act(() => change(first));
    expect(view.current.before).toBe(first.before);
    expect(view.current.after).not.toBe(first.after);
  });

  test('runs no earlier step when the wrapper has a ref either', () => {
    let props;
    const Base = forwardRef((given, ref) => ((props = given), (<p ref={ref} />)));
    const Enhanced = compose(withFresh('before'), withCount)(Base);
    render(
      <Root>
        <Enhanced ref={createRef()} />
      </Root>,
    );
    const first = props;
    act(() => first.setCount(1));
    expect(props.count).toBe(1);
    expect(props.before).toBe(first.before);
  });

  test('gives an earlier hook the same props object', () => {
    const effect = jest.fn();
    const watchProps = withHook((props) => useEffect(() => void effect(), [props]));
    const view = observeEnhancer(compose(withFresh('a'), watchProps, withCount), { Root });
    effect.mockClear();
    act(() => view.current.setCount(1));
    expect(effect).not.toHaveBeenCalled();
  });

  test('deep inside the result of a hook reaches the later steps', () => {
    const form = { errors: 0 };
    const enhance = compose(
      withFresh('before'),
      withHook(() => ({ form, refresh: useReducer((n) => n + 1, 0)[1] })),
      withProps((props) => ({ errors: props.form.errors })),
      withToggle,
    );
    const view = observeEnhancer(enhance, { Root });
    const { before } = view.current;
    form.errors = 2;
    act(() => view.current.refresh());
    expect(view.current.errors).toBe(2);
    expect(view.current.before).toBe(before);
  });
});

test('many updates in one batch all apply, in order', () => {
  const withAdd = withHandlers({ add: (props) => () => props.setCount((count) => count + 1) });
  const view = observeEnhancer(compose(withCount, withAdd));
  act(() => {
    for (let n = 0; n < 30_000; n++) view.current.add();
  });
  expect(view.current.count).toBe(30_000);
});

test('a mapper may return the very props of a keyed element', () => {
  const Enhanced = compose(
    mapProps((props) => props),
    withCount,
    withDouble,
  )(Text);
  const { container } = render(<Enhanced key="a" />);
  expect(componentsAbove(container.firstChild)).toHaveLength(2);
  expect(takeLogs()).toEqual([]);
});

test('a hook that sets its state to the same value makes no link run again', () => {
  const enhance = compose(
    withHook(() => ({ set: useState(0)[1] })),
    withProps(() => ({ fresh: {} })),
    withToggle,
  );
  const view = observeEnhancer(enhance);
  act(() => [1, 0].forEach((value) => view.current.set(value)));
  expect(view.seen).toHaveLength(1);
});
