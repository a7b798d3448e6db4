'use client';
import type { ClassicEnhancer } from '../core/classicTypes.js';
import { link } from '../core/fold.js';
import { assertFunction } from '../core/misuse.js';
import { mapStep } from '../core/step.js';
import type { Closed } from '../core/types.js';

/** Replaces the props with what `map` returns. */
export function mapProps<Gives, Needs>(
  map: (props: Needs) => Gives,
): ClassicEnhancer<Needs, Gives & Closed, Gives> {
  if (process.env.NODE_ENV !== 'production') {
    assertFunction('mapProps', map, 'mapProps((props) => ({ ... }))');
  }
  return link('mapProps', mapStep(map as never)) as never;
}
