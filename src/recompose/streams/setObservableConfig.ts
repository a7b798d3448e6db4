'use client';
import { shared } from '../../core/react/shared.js';
import { assertObject } from '../checks.js';
import { fromStream, toStream } from './observable.js';
import type { ObservableConfig, Subscribable } from './observable.js';

const setting = /* @__PURE__ */ shared('observableConfig', () => ({
  current: {} as ObservableConfig,
}));

/** Follows the setting, so a component may be defined before `setObservableConfig` is called. */
export const config = {
  fromESObservable: (source: Subscribable<unknown>): unknown => toStream(setting.current, source),
  toESObservable: <T>(stream: unknown): Subscribable<T> => fromStream(setting.current, stream),
};

export function storeConfig(next: ObservableConfig): void {
  setting.current = next;
}

/** Chooses the stream library of `componentFromStream`, `mapPropsStream` and `createEventHandler`. */
export function setObservableConfig(next: ObservableConfig): void {
  if (process.env.NODE_ENV !== 'production') {
    assertObject('setObservableConfig', next, 'setObservableConfig({ fromESObservable: from })');
  }
  storeConfig(next);
}
