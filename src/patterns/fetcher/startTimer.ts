/** `setTimeout` takes anything longer for no delay at all. */
const MAX_DELAY = 2 ** 31 - 1;

/** Calls `run` after `delay`, unless `signal` aborts or the returned function is called first. */
export function startTimer(run: () => void, delay: number, signal?: AbortSignal): () => void {
  const timer = setTimeout(
    () => {
      stop();
      run();
    },
    Math.min(delay, MAX_DELAY),
  );
  function stop(): void {
    clearTimeout(timer);
    if (signal) signal.removeEventListener('abort', stop);
  }
  if (signal) signal.addEventListener('abort', stop);
  return stop;
}
