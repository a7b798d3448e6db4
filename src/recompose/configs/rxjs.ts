import { Observable } from 'rxjs';
import type { ObservableConfig } from '../streams/observable.js';

/** For RxJS 5 and later. The constructor is the one way in that all of them have. */
export const rxjsConfig: ObservableConfig = {
  fromESObservable: (source) => new Observable((observer) => source.subscribe(observer)),
  toESObservable: (stream) => stream,
};
