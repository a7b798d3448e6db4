import * as React from 'react';
import type { Ref, ReactElement } from 'react';
import type { Props } from '../types/enhancer.js';
import { isReact19 } from './version.js';

export type WrapperRender = (props: Props, ref: Ref<unknown>) => ReactElement | null;

const withoutRef = /* @__PURE__ */ new WeakMap<Props, Props>();

/** React 19's props less the `ref`, in an object that stays until the parent renders again. */
export function omitRef(given: Props): Props {
  if (!('ref' in given)) return given;
  const { ref, ...props } = given;
  if (!withoutRef.has(given)) withoutRef.set(given, props);
  return withoutRef.get(given) as Props;
}

/** `forwardRef`. On React 19, React's own makes a new copy of the props for every render. */
export function takeRef(render: WrapperRender): object {
  if (!isReact19) return React.forwardRef(render);
  // Fast Refresh takes a function for a component by its capital letter.
  return function Wrapper(given: Props) {
    const props = omitRef(given);
    return render(props, props === given ? null : (given.ref as Ref<unknown>));
  };
}
