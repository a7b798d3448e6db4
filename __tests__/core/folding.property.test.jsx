import { compose, toHook } from 'enfold';
import fc from 'fast-check';
import { takeLogs } from '../support/console.js';
import { MODES, observeEnhancer, observeHook } from '../support/forms.jsx';
import { batches, chainsOf, GATES, LINKS, linksOf, play } from './randomChains.jsx';
import { foreign } from './support.jsx';

const chains = chainsOf(LINKS);

describe.each(MODES)('%s', (_, Root) => {
  const options = { Root, props: { x: 0 } };

  test.each([
    ['any chain', chains],
    ['any chain with blockers and branches', chainsOf(LINKS, GATES)],
  ])('%s gives the same props and identities, folded and unfolded', (_, kinds) => {
    fc.assert(
      fc.property(kinds, batches, (chain, script) => {
        const apart = linksOf(chain).flatMap((link) => [link, foreign]);
        const unfolded = play(observeEnhancer(compose(...apart), options), chain, script);
        const folded = play(observeEnhancer(compose(...linksOf(chain)), options), chain, script);
        expect(folded).toEqual(unfolded);
      }),
      { numRuns: fc.readConfigureGlobal().numRuns * 4 },
    );
    // The script also calls the setters of links that a branch has unmounted.
    expect(takeLogs().filter((log) => !log.includes('on an unmounted component'))).toEqual([]);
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
