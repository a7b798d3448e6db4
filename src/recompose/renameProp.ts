'use client';
import { link } from '../core/fold/fold.js';
import { mapStep } from '../core/fold/step.js';
import { assertName } from './checks.js';
import { omit } from './pick.js';
import type { LooseEnhancer, ValueAt } from './types.js';

/** Passes the prop `from` on as `to`. If it is absent, `to` is `undefined`. */
export function renameProp<From extends string, To extends string, Given>(
  from: From,
  to: To,
): LooseEnhancer<Given, Record<To, ValueAt<Given, From>>> {
  if (process.env.NODE_ENV !== 'production') {
    for (const name of [from, to]) assertName('renameProp', name, "renameProp('old', 'new')");
  }
  return link(
    'renameProp',
    mapStep((props) => ({ ...omit(props, [from]), [to]: props[from] })),
  ) as never;
}
