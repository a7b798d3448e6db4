import Rx from 'rx';
import { observable } from '../streams/observable.js';
import type { ObservableConfig } from '../streams/observable.js';
import { callbacksOf } from './callbacksOf.js';

interface RxObserver {
  onNext(value: unknown): void;
  onError(error: unknown): void;
  onCompleted(): void;
}

/** For RxJS 4, the package `rx`. */
export const rxjs4Config: ObservableConfig = {
  fromESObservable: (source) =>
    Rx.Observable.create((observer: RxObserver) => {
      const subscription = source.subscribe({
        next: (value) => observer.onNext(value),
        error: (error) => observer.onError(error),
        complete: () => observer.onCompleted(),
      });
      return () => subscription.unsubscribe();
    }),
  toESObservable: (stream) =>
    observable((observer) => {
      const subscription = stream.subscribe(...callbacksOf(observer));
      return () => subscription.dispose();
    }),
};
