import { act, cleanup } from '@testing-library/react';
import * as enfold from 'enfold';
import fc from 'fast-check';
import { useMemo, useState } from 'react';
import { MODES, observeEnhancer, observeHook } from '../support/forms.jsx';
import { foreign } from './support.jsx';

const { compose, toHook } = enfold;

const sum = (props) =>
  Object.values(props).reduce((total, value) => total + (typeof value === 'number' ? value : 0), 0);

// Each link reads all earlier numbers. What changes its state is injected as `act<n>`.
const LINKS = {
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
  withToggle: (n) => enfold.withToggle({ name: `toggle${n}` }),
};

const small = fc.integer({ min: 0, max: 2 });
const chains = fc.array(fc.constantFrom(...Object.keys(LINKS)), { minLength: 1, maxLength: 7 });
const call = fc.record({ link: fc.nat(6), by: small });
const batches = fc.array(
  fc.record({
    props: fc.option(fc.record({ x: small, y: fc.option(small, { nil: undefined }) }), { freq: 2 }),
    calls: fc.array(call, { maxLength: 3 }),
  }),
  { maxLength: 8, size: 'max' },
);

/** After each batch: the values of the props, and which of them are the same as before it. */
function play(view, chain, script) {
  const log = script.map(({ props, calls }) => {
    const before = view.current;
    act(() => {
      for (const { link, by } of calls) {
        const n = link % chain.length;
        if (before[`toggle${n}`]) before[`toggle${n}`].toggle();
        else before[`act${n}`]?.(by);
      }
      if (props) view.rerender(props);
    });
    const after = view.current;
    const kept = Object.keys(after).filter((name) => after[name] === before[name]);
    return { values: JSON.parse(JSON.stringify(after)), names: Object.keys(after), kept };
  });
  cleanup();
  return log;
}

describe.each(MODES)('%s', (_, Root) => {
  const options = { Root, props: { x: 0 } };
  const linksOf = (chain) => chain.map((name, n) => LINKS[name](n));

  test('any chain gives the same props and identities, folded and unfolded', () => {
    fc.assert(
      fc.property(chains, batches, (chain, script) => {
        const apart = linksOf(chain).flatMap((link) => [link, foreign]);
        const unfolded = play(observeEnhancer(compose(...apart), options), chain, script);
        const folded = play(observeEnhancer(compose(...linksOf(chain)), options), chain, script);
        expect(folded).toEqual(unfolded);
      }),
      { numRuns: fc.readConfigureGlobal().numRuns * 4 },
    );
  });

  test('any chain gives the same props as a hook', () => {
    fc.assert(
      fc.property(chains, batches, (chain, script) => {
        const enhance = compose(...linksOf(chain));
        const valuesOf = (view) => play(view, chain, script).map(({ values }) => values);
        const wrapped = valuesOf(observeEnhancer(enhance, options));
        expect(valuesOf(observeHook(toHook(enhance), options))).toEqual(wrapped);
      }),
    );
  });
});
