import fc from 'fast-check';
import { legacy_createStore as createStore } from 'redux';
import { CHAINS, LINKS, num } from './support/links.js';
import { agree } from './support/worlds.js';

const small = fc.nat(3);
const outerProps = fc.record(
  { a: small, b: small, c: fc.option(small, { nil: undefined }) },
  { requiredKeys: [] },
);
const action = fc.oneof(
  { weight: 1, arbitrary: fc.record({ props: outerProps }) },
  { weight: 2, arbitrary: fc.record({ call: fc.nat(9), value: small, updater: fc.boolean() }) },
);
const rounds = fc.array(
  fc.record({ batched: fc.boolean(), actions: fc.array(action, { minLength: 1, maxLength: 3 }) }),
  { maxLength: 6, size: 'max' },
);

/** Describes props, numbering objects and functions as first met, so that identity is compared. */
function describer() {
  const met = [];
  const describe = (value) => {
    if (Object(value) !== value) return value;
    if (!met.includes(value)) met.push(value);
    return `#${met.indexOf(value)} n=${value.n}`;
  };
  return (props) => Object.entries(props).map(([key, value]) => `${key}: ${describe(value)}`);
}

/** Plays the rounds on a chain. Gives all that happened, and the values on screen after each. */
async function play(world, chain, first, script, Root = world.React.Fragment) {
  const { lib, h, React, Provider } = world;
  const events = [];
  const log = (...event) => void events.push(event.map(String).join(' '));
  const describe = describer();
  let shown;

  class Base extends React.Component {
    componentDidMount() {
      log('base mounted', this.props.read?.());
      shown = this.props;
    }
    componentDidUpdate() {
      log('base updated', this.props.read?.());
      shown = this.props;
    }
    componentWillUnmount() {
      log('base unmounting');
      shown = undefined;
    }
    render() {
      log('base renders', describe(this.props), this.props.read?.());
      return null;
    }
  }

  const links = chain.map(([kind, x, y], index) =>
    LINKS[kind](world, x, y, (...event) => log(`link ${index}`, ...event)),
  );
  const Chain = lib.compose(...links)(Base);
  const store = createStore((total = 0, { type }) => total + (type === 'bump' ? 1 : 0));
  let setProps;
  function Parent() {
    const [props, set] = React.useState(first);
    setProps = set;
    return h(Chain, props);
  }

  function perform({ props, call, value, updater }) {
    if (props) return setProps({ ...props });
    const names = Object.keys(shown ?? {}).filter((key) => typeof shown[key] === 'function');
    const name = names.sort()[call % names.length];
    if (!name) return;
    const argument = updater && name.startsWith('set_') ? (old) => num(old) + value : value;
    shown[name](argument, (...given) => log('callback of', name, given, shown?.read?.()));
  }

  const screens = [];
  const root = world.createRoot(document.createElement('div'));
  world.batch([() => root.render(h(Root, null, h(Provider, { store }, h(Parent))))]);
  for (const { batched, actions } of script) {
    log('next round');
    await world[batched ? 'batch' : 'oneByOne'](actions.map((each) => () => perform(each)));
    screens.push(shown && Object.entries(shown).map(([key, value]) => `${key}: ${num(value)}`));
  }
  world.batch([() => root.unmount()]);
  return { events, screens };
}

describe.each(Object.entries(CHAINS))('random chains %s', (_, chains) => {
  const property = (scenario, numRuns) =>
    fc.assert(
      fc.asyncProperty(chains, outerProps, rounds, async (...input) => {
        await agree((world) => scenario(world, ...input));
      }),
      { numRuns },
    );
  const { numRuns } = fc.readConfigureGlobal();

  test('give the props, identities, renders and order of calls that recompose gives', () =>
    property(play, numRuns * 3));

  // StrictMode repeats different calls for a class and for a function, so only results can agree.
  test('show what recompose shows in StrictMode', () =>
    property(
      async (world, ...input) => (await play(world, ...input, world.React.StrictMode)).screens,
      numRuns,
    ));
});
