import { startTimer } from './startTimer.js';

export type Attempt<Data> = (signal: AbortSignal) => Promise<Data>;

/** Gives each attempt a signal of its own, and fails it on time even if it ignores that signal. */
export function withTimeout<Data>(attempt: Attempt<Data>, timeout: number): Attempt<Data> {
  return (signal) =>
    new Promise((resolve, reject) => {
      const controller = new AbortController();
      function expire(): void {
        // Not a DOMException, which React Native lacks.
        const error = new Error(`No reply in ${timeout} ms.`);
        error.name = 'TimeoutError';
        reject(error);
        controller.abort(error);
      }
      const stopTimer = startTimer(expire, timeout, signal);
      // Each attempt replaces the handler of the one before, where listeners would pile up.
      signal.onabort = () => controller.abort();
      attempt(controller.signal).then(resolve, reject).then(stopTimer);
    });
}
