import Kefir from 'kefir';
import type { ObservableConfig } from '../streams/observable.js';

/** For Kefir. */
export const kefirConfig: ObservableConfig = {
  fromESObservable: (source) => Kefir.fromESObservable(source),
  toESObservable: (stream) => stream.toESObservable(),
};
