import { createObservable } from './observable.js';
import type { Observable } from './observable.js';
import { listen, onRestore, pageWindow } from '../../core/dom/page.js';

/** Whether any task of one kind is under way. */
export interface Busy extends Observable<boolean> {
  /** Returns the function that ends this task. To call that again does nothing. */
  begin: () => () => void;
  endAll: () => void;
}

export function createBusy(): Busy {
  const { getState, set, subscribe } = createObservable(false);
  const tasks = new Set<() => void>();

  function begin(): () => void {
    // A call that leaves the page often never settles, and Back brings the page back as it was.
    const stopListening = onRestore(end);
    function end(): void {
      stopListening();
      tasks.delete(end);
      set(tasks.size > 0);
    }
    tasks.add(end);
    set(true);
    return end;
  }

  return { getState, subscribe, begin, endAll: () => [...tasks].forEach((end) => end()) };
}

/** Calls `task`, and is `busy` until that has settled. */
export async function whileBusy<Result>(
  busy: Busy,
  task: () => Result | PromiseLike<Result>,
): Promise<Result> {
  const end = busy.begin();
  try {
    return await task();
  } finally {
    end();
  }
}

/** Resolves when what is under way has ended, or else as the page is left. */
export function untilIdleOrLeft(busy: Busy): Promise<void> {
  return new Promise((resolve) => {
    const stops = [busy.subscribe(finish), listen(pageWindow(), 'pagehide', finish)];
    function finish(): void {
      for (const stop of stops) stop();
      resolve();
    }
  });
}
