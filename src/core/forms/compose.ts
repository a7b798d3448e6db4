import { misuse } from '../errors/misuse.js';
import type { Compose } from '../types/compose.js';
import { noteIntermediates } from '../wrapper/intermediates.js';

type AnyFunction = (...args: unknown[]) => unknown;

/** {@link compose} without the check of its arguments. */
export const composeAll =
  (functions: readonly AnyFunction[]): AnyFunction =>
  (...args) => {
    const results: unknown[] = [];
    const [last] = functions.reduceRight((values, each) => {
      const result = each(...values);
      if (process.env.NODE_ENV !== 'production') results.push(result);
      return [result];
    }, args);
    if (process.env.NODE_ENV !== 'production') {
      noteIntermediates(results.filter((result) => result !== args[0] && result !== last));
    }
    return last;
  };

/**
 * Joins enhancers into one: `compose(a, b, c)(Base)` is `a(b(c(Base)))`, so props flow from
 * `a` to `c`. It is plain function composition, and takes any higher-order component.
 */
export const compose = ((...enhancers: AnyFunction[]) => {
  if (process.env.NODE_ENV !== 'production') {
    enhancers.forEach((enhancer, index) => {
      if (typeof enhancer === 'function') return;
      const cure = 'Check its import, and use `branch` for an enhancer that is optional.';
      throw misuse('compose', `a function as argument ${index + 1}`, enhancer, cure);
    });
  }
  return composeAll(enhancers);
}) as Compose;
