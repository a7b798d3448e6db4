import * as React from 'react';
import type { ForwardedRef, ReactElement } from 'react';
import type { Props } from '../types/enhancer.js';

export type WrapperRender = (props: Props, ref: ForwardedRef<unknown>) => ReactElement | null;

/** From 19 on, `ref` is a prop and legacy context is gone. */
export const isReact19 = (): boolean => 'use' in React;

const withoutRef = /* @__PURE__ */ new WeakMap<Props, Props>();

/**
 * `forwardRef`, with props that keep their identity until the parent renders again. On React 19,
 * where `ref` is a prop, React's own makes a new copy of the others for every render.
 */
export const takeRef = (render: WrapperRender): object =>
  isReact19()
    ? (given: Props) => {
        if (!('ref' in given)) return render(given, null);
        const { ref, ...props } = given;
        if (!withoutRef.has(given)) withoutRef.set(given, props);
        return render(withoutRef.get(given) as Props, ref as ForwardedRef<unknown>);
      }
    : React.forwardRef(render);
