// The chains, written once for every library with recompose's API.
import { createElement } from 'react';

/** Stands for `connect` and its kind: a real component between two links. */
export const foreign = (Base) => (props) => createElement(Base, props);

export function chainsOf({ compose, withState, withHandlers, withProps }) {
  const links = [
    withState('a', 'setA', 0),
    withHandlers({ addA: (props) => () => props.setA(props.a + 1) }),
    withProps((props) => ({ totalA: props.a + props.step })),
    withState('b', 'setB', 1),
    withHandlers({ addB: (props) => () => props.setB(props.b + 1) }),
    withProps((props) => ({ totalB: props.b + props.totalA })),
    withState('c', 'setC', 1),
    withHandlers({ addC: (props) => () => props.setC(props.c + 1) }),
    withProps((props) => ({ totalC: props.c + props.totalB })),
    withState('d', 'setD', 1),
    withHandlers({ addD: (props) => () => props.setD(props.d + 1) }),
    withProps((props) => ({ totalD: props.d + props.totalC })),
  ];
  return {
    1: compose(...links.slice(0, 1)),
    3: compose(...links.slice(0, 3)),
    6: compose(...links.slice(0, 6)),
    12: compose(...links),
    foreign: compose(...links.slice(0, 3), foreign, ...links.slice(3, 6)),
  };
}

/**
 * How to use each chain. `update` changes its first state, so that every link has to run again.
 * `read` gives the number of updates plus the parent's `step`, by way of the last link.
 */
export const USES = {
  1: { update: (props) => props.setA(props.a + 1), read: (props) => props.a + props.step },
  3: { update: (props) => props.addA(), read: (props) => props.totalA },
  6: { update: (props) => props.addA(), read: (props) => props.totalB - 1 },
  12: { update: (props) => props.addA(), read: (props) => props.totalD - 3 },
  foreign: { update: (props) => props.addA(), read: (props) => props.totalB - 1 },
  patterns: {
    update: (props) => props.history.pushHistory(props.history.state + 1),
    read: (props) => (props.toggledOn && props.theme ? props.history.state + props.step : NaN),
  },
};
