import { Stream } from 'xstream';
import type { ObservableConfig, Subscription } from '../streams/observable.js';

/** For xstream. */
export const xstreamConfig: ObservableConfig = {
  fromESObservable(source) {
    let subscription: Subscription;
    return Stream.create({
      start: (listener) => void (subscription = source.subscribe(listener)),
      stop: () => subscription.unsubscribe(),
    });
  },
  toESObservable: (stream) => stream,
};
