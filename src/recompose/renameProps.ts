'use client';
import { link } from '../core/fold/fold.js';
import { mapStep } from '../core/fold/step.js';
import { assertObject } from './checks.js';
import { omit, pick } from './pick.js';
import type { LooseEnhancer, ValueAt } from './types.js';

type Renamed<Given, Names> = {
  [From in keyof Names as Names[From] & string]: ValueAt<Given, From>;
};

/** Renames props all at once, by `{ old: 'new' }`. One that is absent stays absent. */
export function renameProps<To extends string, Names extends Record<string, To>, Given>(
  names: Names,
): LooseEnhancer<Given, Renamed<Given, Names>> {
  if (process.env.NODE_ENV !== 'production') {
    assertObject('renameProps', names, "renameProps({ old: 'new' })");
  }
  const keys = Object.keys(names);
  return link(
    'renameProps',
    mapStep((props) => {
      const renamed = omit(props, keys);
      for (const from in pick(props, keys)) renamed[names[from] as string] = props[from];
      return renamed;
    }),
  ) as never;
}
