import fc from 'fast-check';
import { version } from 'react';
import { watchConsole } from './console.js';

if (parseInt(version, 10) !== REACT_MAJOR) {
  throw new Error(`The lane for React ${REACT_MAJOR} loaded React ${version}.`);
}

const { FC_SEED = '20', FC_PATH, FC_RUNS = '40' } = process.env;

function report(run) {
  if (!run.failed) return;
  const { currentTestName } = expect.getState();
  const name = currentTestName.replace(/[^\w ,-]/g, '.');
  const replay = `FC_SEED=${run.seed} FC_PATH=${run.counterexamplePath} npx jest --selectProjects react${REACT_MAJOR} -t '${name}'`;
  const cause = run.errorInstance?.stack ?? '';
  throw new Error(`${fc.defaultReportMessage(run)}\n\n${cause}\n\nReplay with: ${replay}`);
}

fc.configureGlobal({
  seed: FC_SEED === 'random' ? Date.now() : Number(FC_SEED),
  numRuns: Number(FC_RUNS),
  ...(FC_PATH && { path: FC_PATH }),
  reporter: report,
});

watchConsole();
