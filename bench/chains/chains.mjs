// Five chains as apps write them, for every library with recompose's API.
import { createElement } from 'react';

/** Stands for `connect` and its kind: a real component that adds a prop. */
export const foreign = (Base) => (props) => createElement(Base, { ...props, user: 'guest' });

export const Spinner = () => createElement('li', null, 'Loading');

/** Counts what `lifecycle` is called for, so that no library can skip it. */
export const calls = { mounted: 0, updated: 0 };

export const chainsOf = (library) => {
  const { branch, compose, defaultProps, lifecycle, pure, renderComponent } = library;
  const { withHandlers, withProps, withPropsOnChange, withState } = library;
  return {
    pure,
    state: withState('count', 'setCount', 0),
    handlers: compose(
      withState('count', 'setCount', 0),
      withState('open', 'setOpen', false),
      withHandlers({
        add: (props) => () => props.setCount(props.count + 1),
        flip: (props) => () => props.setOpen(!props.open),
      }),
    ),
    form: compose(
      defaultProps({ unit: 1 }),
      withState('amount', 'setAmount', 0),
      withState('note', 'setNote', ''),
      withProps((props) => ({ cost: props.amount * props.unit })),
      withHandlers({
        raise: (props) => () => props.setAmount(props.amount + 1),
        clear: (props) => () => props.setNote(''),
      }),
      withProps((props) => ({ total: props.cost + props.step })),
    ),
    container: compose(
      foreign,
      withState('page', 'setPage', 0),
      withHandlers({ next: (props) => () => props.setPage(props.page + 1) }),
      withPropsOnChange(['page'], (props) => ({ offset: props.page })),
      lifecycle({
        componentDidMount() {
          calls.mounted++;
        },
        componentDidUpdate() {
          calls.updated++;
        },
      }),
      branch((props) => props.loading, renderComponent(Spinner)),
      pure,
    ),
  };
};

/**
 * How to use each chain. `update` changes its first state, and `read` gives the number of updates
 * plus the parent's `step`. `pure` has no state; its third job is a parent update that it blocks.
 */
export const USES = {
  pure: { read: (props) => props.step },
  state: {
    update: (props) => props.setCount(props.count + 1),
    read: (props) => props.count + props.step,
  },
  handlers: { update: (props) => props.add(), read: (props) => props.count + props.step },
  form: { update: (props) => props.raise(), read: (props) => props.total },
  container: { update: (props) => props.next(), read: (props) => props.offset + props.step },
};
