import { agree, mount, ours } from './support/worlds.js';

test('copies inherited statics, methods, getters and symbols, but not those listed', async () => {
  const tag = Symbol('tag');
  const statics = await agree(({ lib, React }) => {
    let reads = 0;
    class Parent extends React.Component {
      static inherited = 'parent';
      static overridden = 'parent';
    }
    class Base extends Parent {
      static overridden = 'base';
      static secret = 'base';
      static [tag] = 'symbol';
      static compare() {
        return 'method';
      }
      static get live() {
        return ++reads;
      }
    }
    const enhance = lib.compose(lib.setStatic('overridden', 'wrapper'), lib.lifecycle({}));
    const Hoisted = lib.hoistStatics(enhance, { secret: true })(Base);
    const { inherited, overridden, secret } = Hoisted;
    return [
      inherited,
      overridden,
      secret,
      Hoisted[tag],
      Hoisted.compare(),
      Hoisted.live,
      Hoisted.live,
    ];
  });
  expect(statics).toEqual(['parent', 'base', undefined, 'symbol', 'method', 1, 2]);
});

test.each([
  'defaultProps',
  'propTypes',
  'contextType',
  'contextTypes',
  'childContextTypes',
  'getDerivedStateFromProps',
  'getDerivedStateFromError',
])("leaves React's %s on the base", (name) => {
  const Base = Object.assign(() => null, { [name]: {} });
  expect(ours.lib.hoistStatics(ours.lib.lifecycle({}))(Base)[name]).toBeUndefined();
});

describe.each(['withProps', 'lifecycle'])('around %s', (name) => {
  const { lib, React } = ours;
  const show = ({ text }) => text;

  test.each([
    ['a wrapper of ours', () => lib.pure(show)],
    ['memo', () => React.memo(show, () => false)],
    ['forwardRef', () => React.forwardRef((props, _ref) => show(props))],
  ])('takes statics from %s, and stays itself', (_, createBase) => {
    const Base = Object.assign(createBase(), { load: 1, displayName: 'Base' });
    const spec = name === 'withProps' ? { text: 'a' } : { state: { text: 'a' } };
    const Hoisted = lib.hoistStatics(lib[name](spec))(Base);
    expect([Hoisted.load, Hoisted.displayName]).toEqual([1, `${name}(Base)`]);
    expect(Hoisted.WrappedComponent).toBe(Base);
    expect(mount(ours, Hoisted).container.innerHTML).toBe('a');
  });
});

test('takes a tag as the base', () =>
  agree((world) => {
    const Rule = world.lib.hoistStatics(world.lib.withProps({ id: 'a' }))('hr');
    return [Rule[0], mount(world, Rule).container.innerHTML];
  }));
