import { compose } from 'enfold';
import fc from 'fast-check';
import { Activity } from 'react';
import { MODES, observe } from '../support/forms.jsx';
import { batches, chainsOf, GATES, LINKS, linksOf, play } from './randomChains.jsx';
import { foreign } from './support.jsx';

/** Hidden, and updated all the same, while the prop `y` is 1. */
const inActivity = (links) => (report) => {
  const Chain = compose(...links)((props) => report(props));
  return (props) => (
    <Activity mode={props.y === 1 ? 'hidden' : 'visible'}>
      <Chain {...props} />
    </Activity>
  );
};

test.each(MODES)(
  'a chain that is hidden and shown is the same folded and unfolded, %s',
  (_, Root) => {
    fc.assert(
      fc.property(chainsOf(LINKS, GATES), fc.nat(1), batches, (chain, y, script) => {
        const log = (links) =>
          play(observe(inActivity(links), { Root, props: { x: 0, y } }), chain, script);
        expect(log(linksOf(chain))).toEqual(log(linksOf(chain).flatMap((link) => [link, foreign])));
      }),
      { numRuns: fc.readConfigureGlobal().numRuns * 2 },
    );
  },
);
