'use client';
import { Component } from 'react';
import type { ComponentClass } from 'react';
import type { Untyped } from '../core/types/classic.js';
import { assertFunction } from '../core/errors/misuse.js';

export const sinkClass = <P>(callback: (props: P) => void): ComponentClass<Untyped> =>
  class Sink extends Component {
    state = {};

    // Not in `render`, where React warns if the callback updates another component.
    static getDerivedStateFromProps(props: P): null {
      callback(props);
      return null;
    }

    render(): null {
      return null;
    }
  };

/** A component that renders nothing, and calls `callback` with its props whenever it gets some. */
export function createSink<P = Untyped>(callback: (props: P) => void): ComponentClass<Untyped> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('createSink', callback, 'createSink((props) => { ... })');
  }
  return sinkClass(callback);
}
