// Random chains, and random things to do to them.
import { act, cleanup } from '@testing-library/react';
import * as enfold from 'enfold';
import fc from 'fast-check';
import { useMemo, useState } from 'react';

const sum = (props) =>
  Object.values(props).reduce((total, value) => total + (typeof value === 'number' ? value : 0), 0);

// Each link reads all earlier numbers. What changes its state is injected as `act<n>`.
export const LINKS = {
  withProps: (n) => enfold.withProps((props) => ({ [`sum${n}`]: sum(props), [`fresh${n}`]: {} })),
  mapProps: (n) => enfold.mapProps(({ y, ...rest }) => ({ ...rest, [`fresh${n}`]: [y] })),
  defaultProps: (n) => enfold.defaultProps({ y: n }),
  withPropsOnChange: (n) =>
    enfold.withPropsOnChange(['x'], (props) => ({ [`memo${n}`]: [sum(props)] })),
  withState: (n) => enfold.withState(`state${n}`, `act${n}`, sum),
  withReducer: (n) => enfold.withReducer(`state${n}`, `act${n}`, (state, by) => state + by, 0),
  withStateHandlers: (n) =>
    enfold.withStateHandlers(
      { [`state${n}`]: 0 },
      { [`act${n}`]: (_, props) => (by) => (by ? { [`state${n}`]: sum(props) + by } : undefined) },
    ),
  withHandlers: (n) =>
    enfold.withHandlers({
      [`act${n}`]: (props) => (by) => props[`act${n - 1}`]?.((sum(props) + by) % 3),
    }),
  withHook: (n) =>
    enfold.withHook(function useInjected({ x }) {
      const [state, setState] = useState(0);
      const memo = useMemo(() => [x, state], [x, state]);
      return { [`state${n}`]: state, [`act${n}`]: setState, [`memo${n}`]: memo };
    }),
  hookThatUpdatesInRender: (n) =>
    enfold.withHook(function useChanges({ x }) {
      const [seen, setSeen] = useState({ x: null, changes: 0 });
      if (seen.x !== x) setSeen({ x, changes: seen.changes + 1 });
      return { [`changes${n}`]: seen.changes };
    }),
  handlerFactory: (n) =>
    enfold.withHandlers((first) => ({
      [`act${n}`]: (props) => (by) => props[`act${n - 1}`]?.((sum(first) + by) % 3),
    })),
  withToggle: (n) => enfold.withToggle({ name: `toggle${n}` }),
};

const StandIn = () => null;

export const GATES = {
  pure: () => enfold.pure,
  onlyUpdateForKeys: (n) => enfold.onlyUpdateForKeys(['x', `state${n - 1}`]),
  shouldUpdate: () => enfold.shouldUpdate((props, next) => sum(next) >= sum(props)),
  branchToNothing: () => enfold.branch((props) => sum(props) % 3 === 2, enfold.renderNothing),
  branchToComponent: () => enfold.branch(({ x }) => x === 1, enfold.renderComponent(StandIn)),
  key: () => enfold.withProps(({ x }) => ({ key: x % 2 })),
};

export const linksOf = (chain) => chain.map((name, n) => ({ ...LINKS, ...GATES })[name](n));

const small = fc.integer({ min: 0, max: 2 });
export const chainsOf = (...groups) =>
  fc.array(fc.constantFrom(...groups.flatMap(Object.keys)), { minLength: 1, maxLength: 7 });
const call = fc.record({ link: fc.nat(6), by: small });
export const batches = fc.array(
  fc.record({
    props: fc.option(fc.record({ x: small, y: fc.option(small, { nil: undefined }) }), { freq: 2 }),
    calls: fc.array(call, { maxLength: 3 }),
  }),
  { maxLength: 8, size: 'max' },
);

/** After each batch: the values of the props, and which of them are the same as before it. */
export function play(view, chain, script) {
  const log = script.map(({ props, calls }) => {
    const before = view.current ?? {};
    act(() => {
      for (const { link, by } of calls) {
        const n = link % chain.length;
        if (before[`toggle${n}`]) before[`toggle${n}`].toggle();
        else before[`act${n}`]?.(by);
      }
      if (props) view.rerender(props);
    });
    const after = view.current ?? {};
    const kept = Object.keys(after).filter((name) => after[name] === before[name]);
    return { values: JSON.parse(JSON.stringify(after)), names: Object.keys(after), kept };
  });
  cleanup();
  return log;
}
