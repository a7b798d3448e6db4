// What an app could observe of recompose, and must of `enfold/recompose` too.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import * as enfold from 'enfold';
import * as entry from 'enfold/recompose';
import PropTypes from 'prop-types';
import * as recompose from 'recompose';
import { takeLogs } from '../support/console.js';
import { foldingEnhancers, sampleEnhancers } from './support/samples.js';
import { agreeAfterSwap as agree, mount, oracle, ours, swapped, watch } from './support/worlds.js';

const ENHANCERS = Object.keys(sampleEnhancers(entry));
const createBase = () =>
  Object.assign((props) => props.title ?? null, { displayName: 'Base', propTypes: {} });
const namesOf = (module) =>
  Object.keys(module)
    .filter((key) => key !== '__esModule')
    .sort();

describe('the paths', () => {
  const folder = path.dirname(require.resolve('recompose/compose'));
  const paths = ['', 'utils/'].flatMap((sub) =>
    readdirSync(path.join(folder, sub))
      .filter((file) => file.endsWith('.js') && !/^(?!set).*ObservableConfig/.test(file))
      .map((file) => sub + path.basename(file, '.js')),
  );

  test('the entry has the 43 exports, and no other', () => {
    expect(namesOf(entry)).toEqual(namesOf(recompose).filter((name) => name !== 'default'));
    expect(namesOf(entry)).toHaveLength(43);
  });

  test.each(paths)('%s has what it has in recompose', (name) => {
    const module = require(`enfold/recompose/${name}`);
    expect(namesOf(module)).toEqual(namesOf(require(`recompose/${name}`)));
    if (name in entry) expect(module.default).toBe(entry[name]);
  });

  test.each([
    ['pick', ['a', 'z']],
    ['omit', ['a', 'z']],
    ['mapValues', (value, key) => key + value],
  ])('utils/%s', (name, argument) => {
    const call = (module) => require(`${module}/utils/${name}`).default({ a: 1, b: 2 }, argument);
    expect(call('enfold/recompose')).toStrictEqual(call('recompose'));
  });
});

describe.each(ENHANCERS)('%s', (name) => {
  test('makes a function, with no static that recompose had not', () => {
    const [made, original] = [swapped, oracle].map(({ lib }) =>
      sampleEnhancers(lib)[name](createBase()),
    );
    takeLogs(); // recompose's own.
    expect(typeof made).toBe('function');
    expect(Object.keys(original)).toEqual(expect.arrayContaining(Object.keys(made)));
  });

  test('gives no ref to a plain function', () => {
    const { seen } = watch(swapped, sampleEnhancers(swapped.lib)[name], { ref: () => {} });
    expect(seen.filter((props) => Object.keys(props).includes('ref'))).toEqual([]);
    takeLogs(); // React's own warnings of a ref on a function, as with recompose.
  });
});

describe.each(['withProps', 'mapProps', 'defaultProps', 'renameProp', 'flattenProp', 'branch'])(
  'a wrapper of %s may be called as a function',
  (name) => {
    test.each([
      ['a view', () => createBase()],
      ['state', (lib) => lib.withState('title', 'setTitle', 'from state')(createBase())],
    ])('around %s', (_, inner) =>
      agree((world) => {
        const renderRow = sampleEnhancers(world.lib)[name](inner(world.lib));
        const rows = [renderRow({ title: 'a' }), ...[{ title: 'b' }].map(renderRow)];
        return mount(world, () => world.h('p', null, ...rows)).container.innerHTML;
      }),
    );
  },
);

test("react-redux's WrappedComponent is our wrapper", () =>
  agree(({ lib, connect }) => {
    const Wrapper = lib.withProps({})(createBase());
    return connect()(Wrapper).WrappedComponent === Wrapper;
  }));

test('compose of one function is that function, as up to recompose 0.26', () => {
  expect(entry.compose(createBase)).toBe(createBase);
});

test('hoistStatics copies what it copied', () =>
  agree(({ lib }) => {
    const statics = { WrappedComponent: 1, contextType: 2, getDerivedStateFromError: 3, mixins: 4 };
    const Hoisted = lib.hoistStatics(lib.withProps({}))(Object.assign(createBase(), statics));
    return Object.keys(statics).map((key) => Hoisted[key]);
  }));

test('names do not look inside memo and forwardRef', () =>
  agree(({ lib, React }) => [
    lib.getDisplayName(React.memo(createBase())),
    lib.pure(React.memo(createBase())).displayName,
  ]));

test("withPropsOnChange's test is also asked at the mount", () =>
  agree((world) => {
    const log = [];
    const enhance = world.lib.withPropsOnChange(
      (props, next) => log.push(`test ${props.n} ${next.n}`),
      ({ n }) => void log.push(`create ${n}`),
    );
    watch(world, enhance, { n: 1 }).update({ n: 2 });
    return log;
  }));

test.each([
  ['a state with no setter', (lib) => lib.withState('a', undefined, 1)],
  ['a state with a fourth argument', (lib) => lib.withState('a', 'b', 1, { value: () => 2 })],
  ['one key for a list', (lib) => lib.withPropsOnChange('n', ({ n }) => ({ twice: n * 2 }))],
  ['one key to update for', (lib) => lib.onlyUpdateForKeys('n')],
  ['a side that is never taken', (lib) => lib.branch(() => false, undefined)],
  ['a stand-in that is never shown', (lib) => lib.branch(() => false, lib.renderComponent())],
  ['a rename to nothing', (lib) => lib.renameProp('n')],
  ['a flattenProp of nothing', (lib) => lib.flattenProp()],
  ['a function for a lifecycle', (lib) => lib.lifecycle(() => {})],
  ['a getContext of nothing', (lib) => lib.getContext()],
  [
    'a bad chain that is not used',
    (lib) => (lib.compose(undefined), lib.mapProps()(undefined), lib.pure),
  ],
])('a doubtful argument works: %s', (_, create) =>
  agree((world) => {
    const view = watch(world, create(world.lib), { n: 1 });
    view.update({ n: 2 });
    return view.seen.map((props) => JSON.stringify(props));
  }),
);

test.each([
  ['enfold outside', enfold, entry],
  ['enfold/recompose outside', entry, enfold],
])('the wrappers of the two entries fold into each other: %s', (_, outer, inner) => {
  let props, fiber;
  class Base extends ours.React.Component {
    render() {
      props = this.props;
      fiber = this._reactInternals ?? this._reactInternalFiber;
      return `${props.value} ${props.toggledOn}`;
    }
  }
  const run = (lib) => Object.values(foldingEnhancers(lib));
  const { container } = mount(
    ours,
    entry.compose(...run(outer), enfold.withToggle, ...run(inner))(Base),
  );
  ours.batch([() => props.setValue(1), () => props.toggle()]);
  expect(container.textContent).toBe('1 true');
  expect(fiber.return.return.return).toBeNull();
});

test.each([
  [enfold, entry],
  [entry, enfold],
])('context goes from one entry to the other', (provider, reader) => {
  const types = { user: PropTypes.string };
  const enhance = entry.compose(
    provider.withContext(types, ({ id }) => ({ user: id })),
    reader.getContext(types),
  );
  const view = watch(ours, enhance, { id: 'a' });
  view.update({ id: 'b' });
  expect(view.seen.map(({ user }) => user)).toEqual(['a', 'b']);
  expect(takeLogs().filter((log) => !log.includes('legacy'))).toEqual([]);
});

test('a required context that nothing provides is reported, and an optional one is not', () => {
  watch(
    swapped,
    swapped.lib.getContext({ store: PropTypes.object.isRequired, maybe: PropTypes.object }),
  );
  const logs = takeLogs().filter((log) => !log.includes('uses the legacy'));
  expect(logs).toEqual([expect.stringMatching(/requires "store"|`store` is marked as required/)]);
});
