// A production build hands props to elements uncopied, and a chain of states uses no effect.
import fc from 'fast-check';

const { NODE_ENV } = process.env;
afterAll(() => Object.assign(process.env, { NODE_ENV }));
jest.resetModules();
process.env.NODE_ENV = 'production';
const {
  compose,
  defaultProps,
  lifecycle,
  pure,
  toClass,
  withHandlers,
  withProps,
  withState,
} = require('enfold');
const { createElement: h, createRef } = require('react');
const ReactDOM = require('react-dom');

function createView() {
  const container = document.createElement('div');
  const root = REACT_MAJOR >= 18 && require('react-dom/client').createRoot(container);
  const show = (element) =>
    root ? ReactDOM.flushSync(() => root.render(element)) : ReactDOM.render(element, container);
  return { container, show };
}

test("a base's defaultProps apply, and `key` and `ref` are not passed on as props", () => {
  const { container, show } = createView();
  const Keys = (props) => Object.entries(props).join(' ');
  const WithDefaults = Object.assign((props) => Keys(props), { defaultProps: { size: 1 } });
  const ref = createRef();
  const elements = [
    withProps({ a: 1 })(WithDefaults),
    withProps({ key: undefined })(Keys),
    withProps({ ref })('hr'),
  ].map((Component) => h(Component));
  show(h('div', null, ...elements));
  expect(container.textContent).toBe('a,1 size,1');
  expect(ref.current.tagName).toBe('HR');
});

test.each([
  ['lifecycle', lifecycle({})],
  ['toClass', toClass],
])('forceUpdate on a %s renders the base, though its props are the same', (_, enhance) => {
  const { container, show } = createView();
  const ref = createRef();
  let renders = 0;
  show(
    h(
      enhance(() => ++renders),
      { ref },
    ),
  );
  ReactDOM.flushSync(() => ref.current.forceUpdate());
  expect(container.textContent).toBe('2');
});

const LINKS = {
  state: (n) => withState(`state${n}`, `set${n}`, n),
  sum: (n) => withProps((props) => ({ [`sum${n}`]: props.x + (props[`state${n - 1}`] ?? 0) })),
  handler: (n) => withHandlers({ [`set${n}`]: (props) => () => props[`set${n - 1}`]?.(props.x) }),
  defaults: (n) => defaultProps({ y: n }),
  pure: () => pure,
};

test('any chain gives the same props, renders and callbacks, folded and unfolded', () => {
  const foreign = (Base) => (props) => h(Base, props);
  const chains = fc.array(fc.constantFrom('state', ...Object.keys(LINKS)), {
    minLength: 1,
    maxLength: 4,
  });
  const moves = fc.array(fc.record({ x: fc.option(fc.nat(2)), link: fc.nat(3) }));
  function play(links, script) {
    const log = [];
    let shown;
    const Page = compose(...links)((props) => (log.push(JSON.stringify((shown = props))), null));
    const { show } = createView();
    show(h(Page, { x: 0 }));
    for (const { x, link } of script) {
      if (x !== null) show(h(Page, { x }));
      else
        ReactDOM.flushSync(() =>
          shown[`set${link}`]?.(
            (n) => n + 1,
            () => log.push('callback'),
          ),
        );
    }
    return log;
  }
  fc.assert(
    fc.property(chains, moves, (chain, script) => {
      const links = chain.map((kind, n) => LINKS[kind](n));
      expect(play(links, script)).toEqual(
        play(
          links.flatMap((link) => [link, foreign]),
          script,
        ),
      );
    }),
    { numRuns: 200 },
  );
});
