import * as Bacon from 'baconjs';
import { observable } from '../streams/observable.js';
import type { ObservableConfig } from '../streams/observable.js';
import { callbacksOf } from './callbacksOf.js';

/** For Bacon.js. */
export const baconConfig: ObservableConfig = {
  fromESObservable: (source) =>
    Bacon.fromBinder((sink) => {
      const subscription = source.subscribe({
        next: (value) => void sink(value),
        error: (error) => void sink(new Bacon.Error(error)),
        complete: () => void sink(new Bacon.End()),
      });
      return () => subscription.unsubscribe();
    }),
  toESObservable: (stream) =>
    observable((observer) => {
      // Not `subscribe`, as the shape of its events differs between versions.
      const [next, error, complete] = callbacksOf(observer);
      const stops = [stream.onValue(next), stream.onError(error), stream.onEnd(complete)];
      return () => stops.forEach((stop) => stop());
    }),
};
