'use client';
import { Component, createElement, useEffect, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { useInsertionEffect } from '../../core/react/hooks.js';
import type { Props } from '../../core/types/enhancer.js';
import { createFeed } from './feed.js';
import type { Feed } from './feed.js';
import type { ObservableConfig } from './observable.js';

interface OutletProps {
  feed: Feed<ReactNode>;
  props: Props;
  toNode(value: never): ReactNode;
}

interface OutletState {
  node?: ReactNode;
}

// A class, to emit props outside `render`: React warns if a stream updates other components there.
class StreamOutlet extends Component<OutletProps, OutletState> {
  state: OutletState = {};

  static getDerivedStateFromProps({ feed, props, toNode }: OutletProps): OutletState {
    feed.push(props, toNode);
    return { node: feed.node };
  }

  componentDidMount(): void {
    const { feed, props, toNode } = this.props;
    feed.held = true;
    feed.onNode = () => this.setState({});
    feed.push(props, toNode);
    if (feed.node !== this.state.node) feed.onNode();
  }

  shouldComponentUpdate(_: OutletProps, { node }: OutletState): boolean {
    return node !== this.state.node;
  }

  componentWillUnmount(): void {
    const { feed } = this.props;
    if (feed.ending || !useInsertionEffect) feed.stop();
  }

  render(): ReactNode {
    return this.state.node;
  }
}

/** Renders what `transform` makes of the stream of `props`, each value converted by `toNode`. */
export function useStream(
  config: ObservableConfig,
  transform: (props: never) => unknown,
  props: Props,
  toNode: (value: never) => ReactNode,
): ReactElement {
  const [feed] = useState(() => createFeed<ReactNode>(config, transform));
  // From React 18, StrictMode and Suspense "unmount" classes that will be back, and the stream
  // must keep its state. Insertion effects are spared that, so theirs is the real end.
  useInsertionEffect?.(() => {
    feed.ending = false;
    return () => void (feed.ending = true);
  }, [feed]);
  // What is removed while hidden is not unmounted a second time, and only this clean-up runs.
  useEffect(() => {
    feed.held = true;
    return () => feed.release();
  }, [feed]);
  return createElement(StreamOutlet, { feed, props, toNode });
}
