import { format } from 'node:util';

let logged = [];

/** Fails any test that leaves a `console.error` or `console.warn` unclaimed by {@link takeLogs}. */
export function watchConsole() {
  console.error = console.warn = (...args) => logged.push(format(...args));
  afterEach(() => {
    const unexpected = takeLogs();
    if (unexpected.length) throw new Error(`Unexpected console output:\n${unexpected.join('\n')}`);
  });
}

/** Returns the errors and warnings logged so far, for a test that expects some. */
export function takeLogs() {
  const taken = logged;
  logged = [];
  return taken;
}

/** Asserts that rendering throws, and claims React's and jsdom's reports of that error. */
export function expectRenderError(render, message) {
  expect(render).toThrow(message);
  takeLogs();
}
