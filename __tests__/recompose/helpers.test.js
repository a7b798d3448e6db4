import fc from 'fast-check';
import PropTypes from 'prop-types';
import { agree, mount, oracle, ours, watch } from './support/worlds.js';

const htmlOf = (create, props) =>
  agree((world) => mount(world, create(world.lib), props).container.innerHTML);

test('nest gives each component the props, and the innermost the children', async () => {
  const html = await htmlOf((lib) => lib.nest('p', 'b'), { id: 'x', children: 'text' });
  expect(html).toBe('<p id="x"><b id="x">text</b></p>');
});

test('componentFromProp renders its prop, which may have a default', async () => {
  const create = (lib) => lib.defaultProps({ as: 'b' })(lib.componentFromProp('as'));
  expect(await htmlOf(create, { id: 'x' })).toBe('<b id="x"></b>');
  expect(await htmlOf(create, { as: 'i', children: 'text' })).toBe('<i>text</i>');
});

test('createSink reports props in the render, where it may update another component', async () => {
  const result = await agree((world) => {
    const { createSink, withState } = world.lib;
    const Sink = createSink(({ id, seen, setSeen }) => id !== seen && setSeen(id));
    const Parent = withState(
      'seen',
      'setSeen',
      0,
    )((props) => world.h('p', null, props.seen, world.h(Sink, props)));
    const view = mount(world, Parent, { id: 0 });
    view.update({ id: 2 });
    return view.container.innerHTML;
  });
  expect(result).toBe('<p>2</p>');
});

test('toClass keeps a class, and gives a function an instance and its propTypes', () =>
  agree((world) => {
    const { toClass, isClassComponent } = world.lib;
    const Label = Object.assign(({ text }) => text, { propTypes: { text: PropTypes.string } });
    const Class = toClass(Label);
    const ref = world.React.createRef();
    const { container } = mount(world, Class, { ref, text: 'a' });
    return [
      [Label, Class, 'div', undefined, null, {}].map((each) => isClassComponent(each)),
      toClass(Class) === Class,
      Class.propTypes === Label.propTypes,
      ref.current instanceof Class,
      container.innerHTML,
      mount(world, toClass('hr')).container.innerHTML,
    ];
  }));

test('toClass takes a function that uses hooks', () => {
  const Counter = ours.lib.toClass(function Counter() {
    return ours.React.useState('a')[0];
  });
  expect(mount(ours, Counter).container.innerHTML).toBe('a');
});

test('setStatic, setPropTypes and setDisplayName change the component itself', () =>
  agree(({ lib }) => {
    const Base = () => null;
    const marks = [lib.setStatic('a', 1), lib.setPropTypes({}), lib.setDisplayName('Named')];
    return [lib.compose(...marks)(Base) === Base, { ...Base }];
  }));

test('toRenderProps calls its children with all props, even one named render', () =>
  agree((world) => {
    const Counter = world.lib.toRenderProps(world.lib.withProps(({ n }) => ({ next: n + 1 })));
    const children = ({ n, next, render }) => `${n} ${next} ${render}`;
    return mount(world, Counter, { n: 1, render: 'fast', children }).container.innerHTML;
  }));

test('fromRenderProps takes the name of the render prop', () =>
  agree((world) => {
    const Source = ({ view }) => view(1, 2);
    const enhance = world.lib.fromRenderProps(Source, (a, b) => ({ sum: a + b }), 'view');
    return { ...watch(world, enhance, { own: 1, sum: 0 }).seen[0] };
  }));

test('getDisplayName and wrapDisplayName', () =>
  agree(({ lib }) =>
    ['div', function Named() {}, (() => () => {})(), { displayName: 'Set' }, null, undefined].map(
      (each) => [lib.getDisplayName(each), lib.wrapDisplayName(each, 'outer')],
    ),
  ));

test('compose passes all arguments to its last function', () =>
  agree(({ lib }) =>
    lib.compose(
      (n) => n * 2,
      (a, b) => a + b,
    )(1, 2),
  ));

test("shallowEqual gives recompose's answer", () => {
  const leaf = fc.constantFrom(0, -0, NaN, '', null, undefined, [], Object);
  const value = fc.oneof(
    leaf,
    fc.array(leaf, { maxLength: 1 }),
    fc.dictionary(fc.constantFrom('0', 'a'), leaf),
  );
  fc.assert(
    fc.property(value, value, (a, b) => {
      expect(ours.lib.shallowEqual(a, b)).toBe(oracle.lib.shallowEqual(a, b));
    }),
    { numRuns: 1000 },
  );
});
