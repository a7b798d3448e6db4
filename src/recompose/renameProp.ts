'use client';
import { link, mapStep } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import type { Props } from '../core/types/enhancer.js';
import { assertName } from './checks.js';
import { omit } from './pick.js';
import type { LooseEnhancer, ValueAt } from './types.js';

export const renamePropStep = (from: string, to: string): Step =>
  mapStep((props: Props) => ({ ...omit(props, [from]), [to]: props[from] }));

/** Passes the prop `from` on as `to`. If it is absent, `to` is `undefined`. */
export function renameProp<From extends string, To extends string, Given>(
  from: From,
  to: To,
): LooseEnhancer<Given, Record<To, ValueAt<Given, From>>> {
  if (process.env.NODE_ENV !== 'production') {
    for (const name of [from, to]) assertName('renameProp', name, "renameProp('old', 'new')");
  }
  return link('renameProp', renamePropStep(from, to));
}
