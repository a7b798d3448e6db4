export interface Observable<Value> {
  getState: () => Value;
  /** Calls `listener` after each change. Returns the function that unsubscribes. */
  subscribe: (listener: (value: Value) => void) => () => void;
}

export interface Settable<Value> extends Observable<Value> {
  set: (value: Value) => void;
}

export function createObservable<Value>(
  initial: Value,
  isSame: (current: Value, next: Value) => boolean = Object.is,
): Settable<Value> {
  const listeners = new Set<() => void>();
  let value = initial;

  return {
    getState: () => value,
    set(next) {
      if (isSame(value, next)) return;
      value = next;
      for (const listener of [...listeners]) listener();
    },
    subscribe(listener) {
      // A function of its own, so that one listener can be subscribed twice.
      const entry = (): void => listener(value);
      listeners.add(entry);
      return () => {
        listeners.delete(entry);
      };
    },
  };
}
