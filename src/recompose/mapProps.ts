'use client';
import { link, mapStep } from '../core/fold/index.js';
import type { ComponentClass, ComponentType } from 'react';
import { assertFunction } from '../core/errors/misuse.js';
import type { Enhancer } from '../core/types/enhancer.js';
import type { Closed } from '../core/types/flow.js';
import type { Blame } from '../core/types/overloads.js';

/** The fallbacks of a `ClassicEnhancer`, except that a prop which cannot arrive stays an error. */
interface Fallbacks<Needs, Gives> {
  (Base: ComponentType<Gives>): ComponentClass<Needs>;
  <P extends Gives, Own = unknown>(
    Base:
      | (ComponentType<P> & (keyof P extends keyof Gives ? unknown : never))
      | Blame<Own, Gives & Closed>,
  ): ComponentClass<Needs>;
}

export interface MappingEnhancer<Needs, Gives>
  extends Enhancer<Needs, Gives & Closed>, Fallbacks<Needs, Gives> {}

/** Replaces the props with what `map` returns. */
export function mapProps<Gives, Needs>(
  map: (props: Needs) => Gives,
): MappingEnhancer<Needs, Gives> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('mapProps', map, 'mapProps((props) => ({ ... }))');
  }
  return link('mapProps', mapStep(map));
}
