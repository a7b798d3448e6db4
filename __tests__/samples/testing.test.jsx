// Runs the tests that docs/testing.md shows.
// Loaded here, so that its clean-up follows every test, not just those of the first sample.
import '@testing-library/react';
import { samplesOf } from './manual.js';
import { runSample } from './run.js';

/** The samples that some versions of React cannot run, as the page says. */
const MAJORS = { 'withCounter.test.ts': [18, 19], 'Counter.enzyme.test.tsx': [16, 17] };

if (REACT_MAJOR <= 17) require('../support/enzyme.js');

const tests = samplesOf('docs/testing.md').filter(({ code }) => code.includes('@jest/globals'));

for (const sample of tests) {
  if (MAJORS[sample.name]?.includes(REACT_MAJOR) === false) continue;
  describe(sample.name, () => {
    runSample(sample);
  });
}
