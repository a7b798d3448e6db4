// Runs the manual's samples in a jest test.
import { transformSync } from '@swc/core';
import { samplesOf } from './manual.js';

const OPTIONS = {
  jsc: {
    target: 'es2022',
    parser: { syntax: 'typescript', tsx: true },
    transform: { react: { runtime: 'automatic' } },
  },
  module: { type: 'commonjs' },
};

/** The sample of `page` whose code holds `text`. There must be just one. */
export function sampleWith(page, text) {
  const found = samplesOf(page).filter(({ code }) => code.includes(text));
  if (found.length !== 1) throw new Error(`${found.length} samples of ${page} hold "${text}".`);
  return found[0];
}

/**
 * Runs a sample, and returns its exports. It imports `./name` from `modules`, or else from the
 * sample of that name on its page, or else from `yours/`. `modules` collects what was loaded.
 */
export function runSample({ page, code }, modules = {}) {
  function load(request) {
    if (!request.startsWith('./')) return require(request);
    const named = samplesOf(page).find(({ name }) => `./${name}`.startsWith(`${request}.ts`));
    modules[request] ??= named ? runSample(named, modules) : require(`./yours/${request}`);
    return modules[request];
  }
  const exports = {};
  // eslint-disable-next-line no-new-func -- node:vm would give it Node's globals, not the test's
  new Function('require', 'exports', transformSync(code, OPTIONS).code)(load, exports);
  return exports;
}
