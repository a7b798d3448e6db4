'use client';
import { createElement } from 'react';
import { assertFunction, misuse } from '../core/errors/misuse.js';
import { isReact19 } from '../core/react/version.js';
import type { WrapperRender } from '../core/react/takeRef.js';
import type { AnyComponent, Props } from '../core/types/enhancer.js';
import { renderBase } from '../core/wrapper/renderBase.js';
import { assertObject } from './checks.js';
import { boundaryLink } from '../core/wrapper/boundary.js';
import { legacyProvider } from './legacyContext.js';
import { contextNamed, useNamedContexts } from './namedContexts.js';
import type { TransparentEnhancer, Validators } from './types.js';

export function contextProvider<Given>(
  types: Props,
  getValues: (props: Given) => unknown,
): (Base: AnyComponent) => WrapperRender {
  const keys = Object.keys(types);
  const Legacy = !isReact19 && legacyProvider(types);
  return (Base) =>
    function useProviders(props, ref) {
      const values: Props = { ...(getValues(props as Given) as object) };
      if (process.env.NODE_ENV !== 'production') assertDeclared(values, keys);
      const inherited = useNamedContexts(keys);
      const base = renderBase(Base, props, ref);
      return keys.reduce(
        (child, key, index) => {
          const value = key in values ? values[key] : inherited[index];
          return createElement(contextNamed(key).Provider, { value }, child);
        },
        Legacy ? createElement(Legacy, { values }, base) : base,
      );
    };
}

/** Provides the values that `getValues` returns to every `getContext` below, by their keys. */
export function withContext<Values, Given>(
  types: Validators<Values>,
  getValues: (props: Given) => unknown,
): TransparentEnhancer<Given> {
  if (process.env.NODE_ENV !== 'production') {
    const example = 'withContext({ user: PropTypes.object }, (props) => ({ user: props.user }))';
    assertObject('withContext', types, example);
    assertFunction('withContext', getValues, example);
  }
  return boundaryLink('withContext', contextProvider(types, getValues));
}

function assertDeclared(values: Props, keys: string[]): void {
  const stray = Object.keys(values).find((key) => !keys.includes(key));
  if (stray === undefined) return;
  throw misuse('withContext', 'a declared key', stray, 'Add it to the first argument.');
}
