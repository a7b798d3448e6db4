import PropTypes from 'prop-types';

const same = (value) => value;
const Shown = () => null;

/** One harmless use of each enhancer that makes a wrapper. */
export const sampleEnhancers = (lib) => ({
  ...foldingEnhancers(lib),
  branch: lib.branch(() => true, lib.withProps({})),
  shouldUpdate: lib.shouldUpdate(() => true),
  pure: lib.pure,
  onlyUpdateForKeys: lib.onlyUpdateForKeys(['id']),
  onlyUpdateForPropTypes: lib.onlyUpdateForPropTypes,
  withContext: lib.withContext({ id: PropTypes.any }, () => ({ id: 1 })),
  getContext: lib.getContext({ user: PropTypes.any }),
  lifecycle: lib.lifecycle({}),
  fromRenderProps: lib.fromRenderProps(({ children }) => children({}), same),
  mapPropsStream: lib.mapPropsStream(same),
  hoistStatics: lib.hoistStatics(lib.withProps({})),
  toClass: lib.toClass,
  renderComponent: lib.renderComponent(Shown),
  renderNothing: lib.renderNothing,
});

export const foldingEnhancers = (lib) => ({
  mapProps: lib.mapProps(same),
  withProps: lib.withProps({ added: 1 }),
  withPropsOnChange: lib.withPropsOnChange(['id'], () => ({ derived: 1 })),
  withHandlers: lib.withHandlers({ handle: () => () => {} }),
  defaultProps: lib.defaultProps({ size: 1 }),
  renameProp: lib.renameProp('from', 'to'),
  renameProps: lib.renameProps({ from: 'to' }),
  flattenProp: lib.flattenProp('nested'),
  withState: lib.withState('value', 'setValue', 0),
  withStateHandlers: lib.withStateHandlers({ open: false }, {}),
  withReducer: lib.withReducer('total', 'dispatch', same, 0),
});
