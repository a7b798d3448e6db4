export const POLL = 1000;
export const DEBOUNCE = 1000;
export const TIMEOUT = 1500;

/** The optimistic change of `fetch(argument)`. */
export const optimistic = (data, argument) => `${data}+${argument}`;

/**
 * What the docs promise, with no promise, timer or React in it. The request that is sent as number
 * `n` answers `n`. Time passes in steps that end exactly where a timer is due, or before.
 */
export function createModel(options) {
  const { overlap = 'latest', initialData = null } = options;
  const writes = overlap !== 'latest';
  const requests = [];
  const reports = [];
  let [data, error] = [initialData, null];
  /** The calls that have no outcome yet. One that has been sent has a `request`. */
  let calls = [];
  let props;
  let lastArgs;
  /** How long the pause before a poll, and the wait of a debounced change, have lasted. */
  let [paused, debounced] = [0, undefined];

  const isLoading = () => calls.length > 0 || debounced !== undefined;

  function sendWhatMayGo() {
    for (const call of overlap === 'queue' ? calls.slice(0, 1) : calls) {
      if (!call.request) requests.push((call.request = { args: call.args, aborted: false }));
    }
  }
  function abort() {
    for (const { request } of calls) if (request) request.aborted = true;
    [calls, debounced] = [[], undefined];
  }
  function abortReads() {
    if (writes) debounced = undefined;
    else abort();
  }
  function start(cause, args) {
    abortReads();
    if (cause !== 'refetch') error = null;
    if (!writes || cause !== 'fetch') lastArgs = args;
    paused = 0;
    calls.push({ cause, args, age: 0 });
    sendWhatMayGo();
  }
  function end(call, outcome, ok) {
    calls = calls.filter((other) => other !== call);
    if (!ok) error = outcome;
    else if (call.cause === 'refetch') error = null;
    const isEqual = options.isEqual && data !== null && options.isEqual(data, outcome);
    if (ok && !isEqual && !call.outdated) data = outcome;
    reports.push([outcome, ...(writes || options.optimistic ? call.args : [])]);
    sendWhatMayGo();
  }

  return {
    observe: () => ({
      data: calls
        .filter(({ cause, outdated }) => options.optimistic && cause === 'fetch' && !outdated)
        .reduce((shown, { args }) => optimistic(shown, ...args), data),
      error,
      loading: isLoading(),
      refreshing: calls.some(({ cause }) => cause === 'refetch'),
      requests,
      reports,
    }),
    fetch: (argument) => start('fetch', [argument]),
    abort,
    setData(next) {
      abortReads();
      [data, error] = [next, null];
    },
    render(next) {
      const last = props;
      props = next;
      const isChanged = !!last && last.id !== next.id;
      if (!next.enabled) [paused, debounced] = [0, undefined];
      if (options.keepData === false && (isChanged || (last?.enabled && !next.enabled))) {
        abortReads();
        data = null;
        for (const call of calls) call.outdated = true;
      }
      if (!next.enabled || next.id === undefined || (last?.enabled && !isChanged)) return;
      if (!last && options.trustInitialData && initialData !== null) lastArgs = [];
      else if (isChanged && options.debounce) {
        abortReads();
        [error, paused, debounced] = [null, 0, 0];
      } else start('watch', []);
    },
    focus() {
      if (options.refetchOnFocus && props.enabled && lastArgs && !isLoading()) {
        start('refetch', lastArgs);
      }
    },
    wait(ms) {
      const sent = calls.filter(({ request }) => request);
      const wasIdle = props.enabled && !isLoading();
      if (debounced !== undefined && (debounced += ms) >= DEBOUNCE) start('watch', []);
      for (const call of sent) {
        if (!options.timeout || (call.age += ms) < TIMEOUT) continue;
        call.request.aborted = true;
        end(call, 'TimeoutError', false);
      }
      if (options.pollInterval && wasIdle && (paused += ms) >= POLL)
        start('refetch', lastArgs ?? []);
    },
    answer(index, ok) {
      const call = calls.find(({ request }) => request === requests[index]);
      if (call) end(call, ok ? index : `failure ${index}`, ok);
    },
  };
}
