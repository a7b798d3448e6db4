import { Stream } from 'xstream';
import { observable } from '../streams/observable.js';
import type { ObservableConfig, Subscription } from '../streams/observable.js';
import { callbacksOf } from './callbacksOf.js';

/** For xstream. */
export const xstreamConfig: ObservableConfig = {
  fromESObservable(source) {
    let subscription: Subscription;
    return Stream.create({
      start: (listener) => void (subscription = source.subscribe(listener)),
      stop: () => subscription.unsubscribe(),
    });
  },
  toESObservable: (stream) =>
    observable((observer) => {
      // Not `subscribe`, which xstream 5 lacks.
      const [next, error, complete] = callbacksOf(observer);
      const listener = { next, error, complete };
      stream.addListener(listener);
      return () => stream.removeListener(listener);
    }),
};
