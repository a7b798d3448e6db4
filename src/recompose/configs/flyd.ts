import flyd from 'flyd';
import { observable } from '../streams/observable.js';
import type { ObservableConfig } from '../streams/observable.js';
import { callbacksOf } from './callbacksOf.js';

/** For flyd, whose streams carry an error as the value `{ error }`. */
export const flydConfig: ObservableConfig = {
  fromESObservable(source) {
    const stream = flyd.stream<unknown>();
    const subscription = source.subscribe({
      next: (value) => void stream(value),
      error: (error) => void stream({ error }),
      complete: () => void stream.end(true),
    });
    flyd.on(() => subscription.unsubscribe(), stream.end);
    return stream;
  },
  toESObservable: (stream) =>
    observable((observer) => {
      const [next, , complete] = callbacksOf(observer);
      const listeners = [flyd.on(next, stream), flyd.on(complete, stream.end)];
      return () => listeners.forEach((listener) => listener.end(true));
    }),
};
