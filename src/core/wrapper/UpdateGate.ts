'use client';
import { createElement, PureComponent } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { isReact19 } from '../react/version.js';

class UpdateGate extends PureComponent<{ children?: ReactNode }> {
  render(): ReactNode {
    return this.props.children;
  }
}

/** Under a provider of legacy context that has rendered, React skips no element. A class does. */
export const gated = (element: ReactElement): ReactElement =>
  isReact19 ? element : createElement(UpdateGate, null, element);
