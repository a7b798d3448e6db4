import { from } from 'most';
import type { ObservableConfig } from '../streams/observable.js';

/** For most 1. */
export const mostConfig: ObservableConfig = {
  fromESObservable: (source) => from(source as never),
  toESObservable: (stream) => stream,
};
