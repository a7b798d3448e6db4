// Corners that the random chains do not reach, each against recompose.
import PropTypes from 'prop-types';
import { agree, mount, watch } from './support/worlds.js';

const seenWith = (create, ...renders) =>
  agree((world) => {
    const view = watch(world, create(world.lib), renders[0]);
    renders.slice(1).forEach(view.update);
    return view.seen.map((props) => ({ ...props }));
  });

describe.each(['withProps', 'mapProps'])('%s', (name) => {
  test.each([[false], [0], [''], [true], [null], [undefined]])('takes %p as no props', (result) =>
    seenWith(
      (lib) =>
        lib.compose(
          lib[name](() => result),
          lib.withProps({ b: 2 }),
        ),
      { a: 1 },
    ),
  );
});

test.each([
  ['renameProp of an absent prop', (lib) => lib.renameProp('x', 'y')],
  ['renameProp onto itself', (lib) => lib.renameProp('a', 'a')],
  ['renameProps of an absent prop', (lib) => lib.renameProps({ x: 'y' })],
  ['renameProps of two onto one', (lib) => lib.renameProps({ text: 'x', a: 'x' })],
  ['flattenProp of a string', (lib) => lib.flattenProp('text')],
  ['flattenProp of null', (lib) => lib.flattenProp('none')],
  ['defaultProps beside null', (lib) => lib.defaultProps({ none: 1, unset: 2, x: 3 })],
  ['withProps of nothing', (lib) => lib.withProps()],
  ['withHandlers of nothing', (lib) => lib.withHandlers()],
  ['withStateHandlers without state', (lib) => lib.withStateHandlers(undefined, {})],
  ['getContext without a provider', (lib) => lib.getContext({ a: PropTypes.any })],
  ['compose of nothing', (lib) => lib.compose()],
])('%s', (_, create) => seenWith(create, { a: 1, text: 'hi', none: null, unset: undefined }));

test('defaultProps is a static that can be read', () =>
  agree(({ lib }) => lib.defaultProps({ size: 1 })('div').defaultProps));

test('withPropsOnChange compares with the props last received, not last used', async () => {
  const seen = await seenWith(
    (lib) =>
      lib.withPropsOnChange(
        (props, next) => next.n - props.n > 1,
        ({ n }) => ({ used: n }),
      ),
    ...[0, 1, 2, 4].map((n) => ({ n })),
  );
  expect(seen.map(({ used }) => used)).toEqual([0, 0, 0, 4]);
});

test('shouldUpdate compares with the props last received, not last used', async () => {
  const seen = await seenWith(
    (lib) => lib.shouldUpdate((props, next) => next.n - props.n > 1),
    ...[0, 1, 2, 4].map((n) => ({ n })),
  );
  expect(seen).toEqual([{ n: 0 }, { n: 4 }]);
});

test('a prop that turns from absent to undefined has changed, and NaN has not', async () => {
  const renders = [{}, { n: undefined }, { n: NaN }, { n: NaN, other: 1 }];
  expect(await seenWith((lib) => lib.onlyUpdateForKeys(['n']), ...renders)).toHaveLength(3);
});

test('a key that a link injects only at times remounts what is inside', () =>
  agree((world) => {
    const { compose, withProps, withState } = world.lib;
    const enhance = compose(
      withState('outer', 'setOuter', 0),
      withProps(({ id }) => (id ? { key: id } : {})),
      withState('first', 'setFirst', ({ id }) => id),
    );
    const view = watch(world, enhance, { id: 0 });
    [1, 2, 0].forEach((id) => view.update({ id }));
    return view.seen.map(({ first }) => first);
  }));

test('a ref that a link injects reaches the base', () =>
  agree((world) => {
    const nodes = [];
    const ref = (node) => void nodes.push(node?.tagName);
    mount(world, world.lib.withProps({ ref })('input')).unmount();
    return nodes;
  }));
