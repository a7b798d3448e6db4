/**
 * Runs in the page, before Storybook does. Notes in `window.record` what its channel reports.
 * `storyFinished` says "success" even after an exception, so each kind is listened for.
 */
export function record() {
  const record = (window.record = { faults: [], assertions: 0, played: false, finished: 0 });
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
        record.faults.push(`exception: ${event}: ${error?.message ?? JSON.stringify(error)}`);
        record.broken = true;
      });
    }
    channel.on('storyRenderPhaseChanged', ({ newPhase }) => {
      record.played ||= newPhase === 'playing';
    });
    channel.on('storybook/instrumenter/call', ({ method }) => {
      if (method === 'expect') record.assertions++;
    });
    channel.on('docsRendered', () => (record.docsRendered = true));
    channel.on('storyFinished', () => record.finished++);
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
