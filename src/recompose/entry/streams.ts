'use client';
import { Component } from 'react';
import type { ComponentType, ReactNode } from 'react';
import { isReact18 } from '../../core/react/version.js';
import type { ComponentEnhancer, Untyped } from '../../core/types/classic.js';
import type { Props } from '../../core/types/enhancer.js';
import { renderBase } from '../../core/wrapper/renderBase.js';
import { createFeed } from '../streams/feed.js';
import type { ObservableConfig, Subscribable } from '../streams/observable.js';
import { config as globalConfig } from '../streams/setObservableConfig.js';
import { useStream } from '../streams/useStream.js';
import { named, plainComponent } from './shell.js';

// recompose defined it as it loaded, and stream libraries that load later go by it.
if (typeof Symbol === 'function' && !Reflect.has(Symbol, 'observable')) {
  Reflect.set(Symbol, 'observable', Symbol('observable'));
}

type Transform<From, To> = (stream: Subscribable<From>) => Subscribable<To>;
type FromStream = <P>(toNodes: Transform<P, ReactNode>) => ComponentType<P>;
type MapStream = <Inner, Outer>(
  transform: Transform<Outer, Inner>,
) => ComponentEnhancer<Inner, Outer>;

function streamComponent(
  config: ObservableConfig,
  transform: (props: never) => unknown,
  toNode: (value: Untyped) => ReactNode,
): Untyped {
  // From React 18 on, a class cannot tell being hidden from being removed. Hooks can.
  if (isReact18) {
    const FromStream = plainComponent(function useNodes(props) {
      return useStream(config, transform, props, toNode);
    });
    return Object.defineProperty(FromStream, 'name', { value: 'ComponentFromStream' });
  }
  return class ComponentFromStream extends Component<Props, { vdom: ReactNode }> {
    state = { vdom: null };
    private feed = createFeed<ReactNode>(config, transform);
    private show = (): void => this.setState({ vdom: this.feed.node });

    private receive(props: Props): void {
      this.feed.onNode = this.show;
      this.feed.push(props, toNode);
      this.show();
    }

    UNSAFE_componentWillMount(): void {
      this.receive(this.props);
    }

    componentDidMount(): void {
      this.feed.held = true;
    }

    UNSAFE_componentWillReceiveProps(props: Props): void {
      this.receive(props);
    }

    shouldComponentUpdate(_: Props, { vdom }: { vdom: ReactNode }): boolean {
      return vdom !== this.state.vdom;
    }

    componentWillUnmount(): void {
      this.feed.stop();
    }

    render(): ReactNode {
      return this.state.vdom;
    }
  };
}

export const componentFromStreamWithConfig =
  (config: ObservableConfig): FromStream =>
  (toNodes) =>
    streamComponent(config, toNodes, (node) => node);

export const componentFromStream = /* @__PURE__ */ componentFromStreamWithConfig(globalConfig);

export const mapPropsStreamWithConfig =
  (config: ObservableConfig): MapStream =>
  (transform) =>
  (Base) =>
    streamComponent(config, transform, (props) => renderBase(Base, props, null));

export const mapPropsStream: MapStream = (transform) => (Base) =>
  named('mapPropsStream', Base, mapPropsStreamWithConfig(globalConfig)(transform)(Base));
