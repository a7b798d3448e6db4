import fc from 'fast-check';
import { migrate } from './support/migrate.js';
import { ours } from '../recompose/support/worlds.js';
import { takeLogs } from '../support/console.js';
import { oracleFor } from './support/oracle.js';
import { play } from './support/run.js';
import { script } from './support/scripts.js';
import { source } from './support/sources.js';

const project = fc.record({
  hasRedux: fc.boolean(),
  rejectsMemo: fc.boolean(),
  react: fc.constantFrom(REACT_MAJOR, undefined),
});

test('a migrated chain behaves as it did with recompose', async () => {
  const property = fc.asyncProperty(source, script, project, async (before, steps, app) => {
    takeLogs();
    const { text: after, findings, usesRecompose } = migrate(before, 'Chain.jsx', app);
    try {
      expect({ findings, usesRecompose }).toEqual({ findings: [], usesRecompose: false });
      const expected = await play(oracleFor(steps), before, steps);
      takeLogs();
      expect(await play(ours, after, steps)).toEqual(expected);
      // recompose warned of this too, up to React 17.
      expect(takeLogs().filter((log) => !/on an unmounted component/.test(log))).toEqual([]);
      expect(migrate(after, 'Chain.jsx', app).text).toBe(after);
    } catch (error) {
      error.stack = `${before}\n\nbecame\n\n${after}\n\n${error.stack}`;
      throw error;
    } finally {
      takeLogs();
    }
  });
  await fc.assert(property, { numRuns: fc.readConfigureGlobal().numRuns * 3 });
}, 600_000);
