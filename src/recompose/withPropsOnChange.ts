'use client';
import { link, memoStep } from '../core/fold/index.js';
import type { ClassicEnhancer } from '../core/types/classic.js';
import { assertFunction } from '../core/errors/misuse.js';
import { assertKeys } from './checks.js';
import { keysChanged } from './keysChanged.js';

/**
 * Adds what `create` returns, and calls it again only when one of the named props has changed, or
 * when a test of the props last received and the next ones says so.
 */
export function withPropsOnChange<Adds, Needs>(
  keysOrTest: readonly string[] | ((props: Needs, nextProps: Needs) => boolean),
  create: (props: Needs) => Adds,
): ClassicEnhancer<Needs, Adds, Adds & Needs> {
  if (process.env.NODE_ENV !== 'production') {
    const example = "withPropsOnChange(['id'], (props) => ({ ... }))";
    if (typeof keysOrTest !== 'function') assertKeys('withPropsOnChange', keysOrTest, example);
    assertFunction('withPropsOnChange', create, example);
  }
  const differ = typeof keysOrTest === 'function' ? keysOrTest : keysChanged<Needs>(keysOrTest);
  return link('withPropsOnChange', memoStep(differ, create));
}
