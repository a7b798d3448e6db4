/**
 * Runs in the page, before Storybook does. Notes in `window.record` what its channel reports, until
 * `newRecord()` starts another. `storyFinished` says "success" even after an exception, so each
 * kind is listened for.
 */
export function record() {
  window.newRecord = () => {
    window.record = { faults: [], actions: [], assertions: 0, finished: 0, docsRendered: false };
  };
  window.newRecord();

  const FAILURES = [
    'configError',
    'playFunctionThrewException',
    'storyErrored',
    'storyMissing',
    'storyThrewException',
    'unhandledErrorsWhilePlaying',
  ];

  function listen(channel) {
    for (const event of FAILURES) {
      channel.on(event, (detail) => {
        const [error] = [detail].flat();
        const message = error?.message ?? JSON.stringify(error);
        window.record.faults.push(`exception: ${event}: ${message}`);
      });
    }
    channel.on('storybook/instrumenter/call', ({ method }) => {
      // Storybook calls these two for every story.
      if (!['configure', 'within'].includes(method)) window.record.actions.push(method);
      if (method === 'expect') window.record.assertions++;
    });
    channel.on('docsRendered', (id) => {
      window.record.docsRendered = true;
      window.docsShown = id;
    });
    channel.on('storyFinished', () => window.record.finished++);
  }

  for (const type of ['click', 'focusin', 'input', 'keydown']) {
    addEventListener(type, () => window.record.actions.push(type), true);
  }

  const seen = new Set();
  let current;
  Object.defineProperty(window, '__STORYBOOK_ADDONS_CHANNEL__', {
    get: () => current,
    set(channel) {
      current = channel;
      if (channel && !seen.has(channel)) listen(channel);
      seen.add(channel);
    },
  });
}
