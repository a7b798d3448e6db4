'use client';
import { subject, toStream } from './observable.js';
import type { ObservableConfig, Subscribable } from './observable.js';
import { config as globalConfig } from './setObservableConfig.js';

export interface EventHandlerOf<T, Stream extends Subscribable<T>> {
  handler: (value: T) => void;
  stream: Stream;
}

type CreateEventHandler = <T, Stream extends Subscribable<T> = Subscribable<T>>() => EventHandlerOf<
  T,
  Stream
>;

/** {@link createEventHandler} for the stream library of `config`. */
export function createEventHandlerWithConfig(config: ObservableConfig): CreateEventHandler {
  return () => {
    const [source, each] = subject();
    return {
      handler: (value) => each((observer) => observer.next?.(value)),
      stream: toStream(config, source),
    };
  };
}

/** Makes a `stream` that emits whatever its `handler` is called with. */
export const createEventHandler = /* @__PURE__ */ createEventHandlerWithConfig(globalConfig);
