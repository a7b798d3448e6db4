'use client';
import type { ComponentType, ReactNode } from 'react';
import { assertFunction } from '../../core/errors/misuse.js';
import { componentOf } from '../../core/wrapper/boundary.js';
import type { ObservableConfig, Subscribable } from './observable.js';
import { config as globalConfig } from './setObservableConfig.js';
import { useStream } from './useStream.js';

type ComponentFromStream = <P>(
  toNodes: (props: Subscribable<P>) => Subscribable<ReactNode>,
) => ComponentType<P>;

/** {@link componentFromStream} for the stream library of `config`. */
export function componentFromStreamWithConfig(config: ObservableConfig): ComponentFromStream {
  return (toNodes) => {
    if (process.env.NODE_ENV !== 'production') {
      assertFunction('componentFromStream', toNodes, 'componentFromStream((props$) => nodes$)');
    }
    const FromStream = componentOf(function useNodes(props) {
      return useStream(config, toNodes, props, (node) => node);
    }) as ComponentType;
    if (process.env.NODE_ENV !== 'production') FromStream.displayName = 'ComponentFromStream';
    return FromStream as never;
  };
}

/** Makes a component from a function that turns the stream of its props into one of nodes. */
export const componentFromStream = /* @__PURE__ */ componentFromStreamWithConfig(globalConfig);
