import type { Observer } from '../streams/observable.js';

/** An observer's three methods as plain functions. An error that it does not take is thrown. */
export const callbacksOf = <T>(
  observer: Partial<Observer<T>>,
): [next: (value: T) => void, error: (error: unknown) => void, complete: () => void] => [
  (value) => void observer.next?.(value),
  (error) => {
    if (!observer.error) throw error;
    observer.error(error);
  },
  () => void observer.complete?.(),
];
