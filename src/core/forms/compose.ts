import { misuse } from '../errors/misuse.js';
import type { Compose } from '../types/compose.js';

type Unary = (value: unknown) => unknown;

/**
 * Joins enhancers into one: `compose(a, b, c)(Base)` is `a(b(c(Base)))`, so props flow from
 * `a` to `c`. It is plain function composition, and takes any higher-order component.
 */
export const compose = ((...enhancers: Unary[]) => {
  if (process.env.NODE_ENV !== 'production') {
    enhancers.forEach((enhancer, index) => {
      if (typeof enhancer === 'function') return;
      const cure = 'Check its import, and use `branch` for an enhancer that is optional.';
      throw misuse('compose', `a function as argument ${index + 1}`, enhancer, cure);
    });
  }
  return (...args: unknown[]) =>
    enhancers.reduceRight((values, enhancer) => [enhancer(...(values as [unknown]))], args)[0];
}) as Compose;
