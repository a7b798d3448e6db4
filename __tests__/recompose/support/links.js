// The links that random chains are made of. Each takes a world, two prop names and a log.
import fc from 'fast-check';
import hoistNonReactStatics from 'hoist-non-react-statics';
import PropTypes from 'prop-types';

/** Any value as a small number, so that every link can read every prop. */
export const num = (value) => (typeof value === 'number' ? value : (value?.n ?? 0));
const isOdd = (value) => num(value) % 2 === 1;

const FOLDING = {
  withObject: ({ lib }, x) => lib.withProps({ [x]: { n: 2 } }),
  withFresh: ({ lib }, x, y) => lib.withProps((props) => ({ [x]: { n: num(props[y]) + 1 } })),
  withSometimes: ({ lib }, x, y) => lib.withProps((props) => isOdd(props[y]) && { [x]: 7 }),
  withKey: ({ lib }, x) => lib.withProps((props) => ({ key: num(props[x]) % 2 })),
  mapProps: ({ lib }, x, y) =>
    lib.mapProps(({ [x]: gone, ...rest }) => ({ ...rest, [y]: num(gone) })),
  onKeys: ({ lib }, x, y) =>
    lib.withPropsOnChange([y], (props) => ({ [x]: { n: num(props[x]) + num(props[y]) } })),
  onTest: ({ lib }, x, y) =>
    lib.withPropsOnChange(
      (props, next) => num(next[y]) > num(props[y]),
      (props) => ({ [x]: { n: num(props[y]) } }),
    ),
  defaultProps: ({ lib }, x, y) => lib.defaultProps({ [x]: 3, [y]: { n: 1 } }),
  renameProp: ({ lib }, x, y) => lib.renameProp(x, y),
  renameProps: ({ lib }, x, y) => lib.renameProps({ [x]: y, [y]: x }),
  flattenProp: ({ lib }, x) => lib.flattenProp(x),
  withState: ({ lib }, x, y) => lib.withState(x, `set_${x}`, (props) => num(props[y])),
  withReducer: ({ lib }, x, y, log) =>
    lib.withReducer(x, `dispatch_${x}`, (state = 1, action) => {
      log('reduce', state, action.type ?? action);
      return (state + num(action)) % 4;
    }),
  withStateHandlers: ({ lib }, x, y, log) =>
    lib.withStateHandlers((props) => ({ [x]: num(props[y]) }), {
      [`add_${x}`]: (state, props) => (amount) => {
        log('update', state[x], num(props[y]), amount);
        return amount ? { [x]: state[x] + amount + num(props[y]) } : undefined;
      },
    }),
  withHandlers: ({ lib }, x, y, log) =>
    lib.withHandlers({
      read: (props) => () => num(props[x]),
      [`relay_${x}`]: (props) => (amount) => {
        log('relay', num(props[x]), num(props[y]));
        props[`add_${y}`]?.(amount);
        props[`set_${x}`]?.(num(props[x]) + amount, () => log('relayed', props.read?.()));
      },
    }),
  withHandlerFactory: ({ lib }, x, y, log) =>
    lib.withHandlers((first) => {
      let calls = num(first[x]);
      return { [`count_${x}`]: (props) => () => log('count', calls++, num(props[y])) };
    }),
  setDisplayName: ({ lib }) => lib.setDisplayName('Named'),
  setPropTypes: ({ lib }, x) => lib.setPropTypes({ [x]: PropTypes.any }),
  hoistStatics: ({ lib }, x) => lib.hoistStatics(lib.withProps({ [x]: 1 })),
};

const BOUNDARIES = {
  branch: ({ lib }, x, y) =>
    lib.branch((props) => isOdd(props[x]), lib.withState(y, `set_${y}`, 0)),
  branchBoth: ({ lib }, x, y) =>
    lib.branch((props) => isOdd(props[x]), lib.withProps({ [y]: 1 }), lib.renameProp(y, x)),
  branchAway: ({ lib }, x) => lib.branch((props) => num(props[x]) === 3, lib.renderNothing),
  lifecycle: ({ lib }, x, y, log) =>
    lib.lifecycle({
      componentDidMount() {
        log('mounted', num(this.props[x]), this.props.read?.());
        this.props[`set_${y}`]?.(1);
      },
      getSnapshotBeforeUpdate: () => (log('snapshot'), null),
      componentDidUpdate(previous) {
        log('updated', num(previous[x]), num(this.props[x]), this.props.read?.());
        if (num(previous[x]) !== num(this.props[x])) this.setState({ [y]: num(previous[x]) });
      },
      componentWillUnmount() {
        log('unmounting', num(this.props[x]));
      },
    }),
  fromRenderProps: ({ lib }, x, y) =>
    lib.fromRenderProps(
      ({ children }) => children(1, 2),
      (one, two) => ({ [x]: one, [y]: two }),
    ),
  // Copies its base's statics, as most published HOCs do.
  hoisting:
    ({ h }, x, y, log) =>
    (Base) =>
      hoistNonReactStatics((props) => {
        log('foreign', num(props[y]));
        return h(Base, { ...props, [x]: num(props[y]) });
      }, Base),
};

const BLOCKERS = {
  pure: ({ lib }) => lib.pure,
  onlyUpdateForKeys: ({ lib }, x, y) => lib.onlyUpdateForKeys([x, y]),
  onlyUpdateForPropTypes: ({ lib }, x) =>
    lib.compose(lib.onlyUpdateForPropTypes, lib.setPropTypes({ [x]: PropTypes.any })),
  shouldUpdate: ({ lib }, x, y, log) =>
    lib.shouldUpdate((props, next) => {
      log('asked', num(props[x]), num(next[x]));
      return num(next[x]) >= num(props[x]);
    }),
  memo: ({ React }) => React.memo,
  connect: ({ connect }, x, y) =>
    connect((total, props) => ({ [x]: total + num(props[y]) }), { bump: () => ({ type: 'bump' }) }),
  mapPropsStream: ({ lib }, x, y) =>
    lib.mapPropsStream((props$) => ({
      subscribe(observer) {
        const next = (props) => num(props[y]) !== 2 && observer.next({ ...props, [x]: 1 });
        return props$.subscribe({ next, complete() {} });
      },
    })),
};

const CONTEXT = {
  withContext: ({ lib }, x, y) =>
    lib.withContext({ [x]: PropTypes.any }, (props) => ({ [x]: props[y] })),
  getContext: ({ lib }, x) => lib.getContext({ [x]: PropTypes.any }),
};

export const LINKS = { ...FOLDING, ...BOUNDARIES, ...BLOCKERS, ...CONTEXT };

const name = fc.constantFrom('a', 'b', 'c');
const kindIn = (group, weight) => ({ arbitrary: fc.constantFrom(...Object.keys(group)), weight });
const stateful = { withState: 0, withStateHandlers: 0, withReducer: 0, withHandlers: 0 };
const chainWith = (...others) =>
  fc.array(fc.tuple(fc.oneof(kindIn(FOLDING, 3), kindIn(stateful, 3), ...others), name, name), {
    minLength: 1,
    maxLength: 8,
    size: 'max',
  });

// Context and blockers stay apart: a new value gets past a blocker here, and did not in recompose.
export const CHAINS = {
  'that fold whole': chainWith(),
  'with branches, lifecycles, blockers and foreign HOCs': chainWith(
    kindIn(BOUNDARIES, 2),
    kindIn(BLOCKERS, 2),
  ),
  'with context': chainWith(kindIn(BOUNDARIES, 1), kindIn(CONTEXT, 3)),
};
