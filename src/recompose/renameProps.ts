'use client';
import { link, mapStep } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import type { Props } from '../core/types/enhancer.js';
import { assertObject } from './checks.js';
import { omit, pick } from './pick.js';
import type { LooseEnhancer, ValueAt } from './types.js';

type Renamed<Given, Names> = {
  [From in keyof Names as Names[From] & string]: ValueAt<Given, From>;
};

export const renamePropsStep = (names: Record<string, string>): Step =>
  mapStep((props: Props) => {
    const keys = Object.keys(names);
    const renamed = omit(props, keys);
    for (const from in pick(props, keys)) renamed[names[from] as string] = props[from];
    return renamed;
  });

/** Renames props all at once, by `{ old: 'new' }`. One that is absent stays absent. */
export function renameProps<To extends string, Names extends Record<string, To>, Given>(
  names: Names,
): LooseEnhancer<Given, Renamed<Given, Names>> {
  if (process.env.NODE_ENV !== 'production') {
    assertObject('renameProps', names, "renameProps({ old: 'new' })");
  }
  return link('renameProps', renamePropsStep(names));
}
