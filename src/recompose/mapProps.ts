'use client';
import { link } from '../core/fold.js';
import { assertFunction } from '../core/misuse.js';
import { mapStep } from '../core/step.js';
import type { Closed, Enhancer, Props } from '../core/types.js';

/** Replaces the props with what `map` returns. */
export function mapProps<Gives, Needs>(
  map: (props: Needs) => Gives,
): Enhancer<Needs, Gives & Closed> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('mapProps', map, 'mapProps((props) => ({ ... }))');
  }
  return link('mapProps', mapStep(map as unknown as (props: Props) => Props));
}
