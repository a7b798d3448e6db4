'use client';
import { Component, createElement } from 'react';
import type { ReactNode } from 'react';
import type { AnyComponent, Enhanced, Props } from '../core/types/enhancer.js';
import { renderBase } from '../core/wrapper/wrap.js';
import { boundary } from '../core/wrapper/boundary.js';

type Test = (props: Props, nextProps: Props) => boolean;

interface GateProps {
  test: Test;
  received: Props;
  children?: ReactNode;
}

// Not `memo`, which compares with the props last rendered; a class has those last received.
class UpdateGate extends Component<GateProps> {
  shouldComponentUpdate({ test, received }: GateProps): boolean {
    return test(this.props.received, received);
  }

  render(): ReactNode {
    return this.props.children;
  }
}

/** A wrapper that hands new props to `Base` only when `test` allows it. */
export const blocker = (name: string, Base: AnyComponent, test: Test): Enhanced<Props> =>
  boundary(name, Base, (props, ref) =>
    createElement(UpdateGate, { test, received: props }, renderBase(Base, props, ref)),
  );
