// When no overload fits, TypeScript may quote only the last. These keep the error on the point.
import type { JSXElementConstructor } from 'react';
import type { Clashes } from './flow.js';

/** No argument has this type, but `P` is inferred from one that is a component. */
export type Probe<P> = unknown extends P ? never : JSXElementConstructor<P> & { unmet: never };

/**
 * For an overload that is not meant for components: once a {@link Probe} has found one, it asks for
 * a further argument. An overload that gets too few is left out of the error.
 */
export type StepAside<P> = unknown extends P ? [] : [never];

/** A {@link Probe} for an overload that cannot step aside. It shows as what is wrong with `P`. */
export type Blame<P, Adds> = unknown extends P
  ? never
  : [P] extends [never]
    ? Probe<P>
    : Clashes<P, Adds>;

/**
 * What a pattern injects: `Whole` under the option `name`, else `Spread`. With it the last overload
 * takes a `name` too, and so blames a misspelled option beside one, not the `name`.
 */
export type Named<Name, Whole, Spread> = [Name] extends [undefined]
  ? Spread
  : Name extends string
    ? Record<Name, Whole>
    : Spread;
