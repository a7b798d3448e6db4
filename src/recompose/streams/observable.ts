import type { Untyped } from '../../core/types/classic.js';

export interface Observer<T> {
  next(value: T): void;
  error?(error: unknown): void;
  complete(): void;
}

export interface Subscription {
  unsubscribe(): void;
}

export interface Subscribable<T> {
  subscribe(observer: Observer<T>): Subscription;
}

/** Converts between plain observables and the streams of a library. */
export interface ObservableConfig {
  fromESObservable?: (<T>(observable: Subscribable<T>) => Untyped) | undefined;
  toESObservable?: (<T>(stream: Untyped) => Subscribable<T>) | undefined;
}

export const toStream = (config: ObservableConfig, source: Subscribable<unknown>): Untyped =>
  typeof config.fromESObservable === 'function' ? config.fromESObservable(source) : source;

export const fromStream = <T>(config: ObservableConfig, stream: unknown): Subscribable<T> =>
  typeof config.toESObservable === 'function'
    ? config.toESObservable(stream)
    : (stream as Subscribable<T>);

/** A plain observable that stream libraries recognise. `start` returns how to stop. */
export function observable<T>(
  start: (observer: Partial<Observer<T>>) => () => void,
): Subscribable<T> {
  const self = () => source;
  const source: Subscribable<T> = {
    subscribe: (observer) => ({ unsubscribe: start(observer) }),
    // A library uses the symbol if something had defined it when the library loaded.
    ['@@observable' as string]: self,
    [(Symbol as { observable?: symbol }).observable ?? '@@observable']: self,
  };
  return source;
}

/** An observable, and a function that passes each of its current observers to `send`. */
export function subject<T>(): [
  source: Subscribable<T>,
  each: (send: (observer: Partial<Observer<T>>) => void) => void,
] {
  // Replaced, never changed, as an observer may come or go during a round.
  let entries: [Partial<Observer<T>>][] = [];
  const source = observable<T>((observer) => {
    const entry: [typeof observer] = [observer];
    entries = [...entries, entry];
    return () => (entries = entries.filter((other) => other !== entry));
  });
  return [source, (send) => entries.forEach(([observer]) => send(observer))];
}
