// Follows the props through a list of links.
//
// TypeScript walks all that a type was made from, again and again. So what is kept from link to
// link is a plain intersection: holding the chain before it twice would double the time per link.
// An interface or tuple written inside an alias holds that alias's arguments too, which is why
// some types here have a small alias of their own.
import type { memo } from 'react';
import type { Shape } from './enhancer.js';
import type { Closed, Has, HocsIn, IsUnchecked, Received } from './flow.js';
import type { StillWanted, Suits, TakesRef, Unchecked } from './flow.js';
import type { ForeignAdds, ForeignNeeds } from './foreign.js';
import type { Flat, Without } from './props.js';

export type Hoc = (Base: never) => unknown;

/** A chain so far: the props that its caller must give, and those that it has injected. */
export type Chain<Needs = unknown, Adds = unknown> = { needs: Needs; adds: Adds };

/** The props that the next link gets. */
export type Seen<Before extends Chain> = Flat<Received<Before['needs'], Before['adds']>>;

/** `Without`, but not by way of `Omit`, which holds `P` twice. */
type Except<P, Keys> = P extends unknown
  ? [Keys & keyof P] extends [never]
    ? P
    : { [K in keyof P as Exclude<K, Keys>]: P[K] }
  : never;

type UncheckedBy<Hocs> = Unchecked<Hocs>;

/** `Merge` for what two links add, which also keeps the marks of both. */
type Add<Added, Adds> =
  Has<Adds, Closed> extends true
    ? Adds & (Has<Added, TakesRef> extends true ? TakesRef : unknown)
    : [IsUnchecked<Added>, IsUnchecked<Adds>] extends [true, true]
      ? Except<Added, keyof Adds> &
          Except<Adds, keyof Unchecked> &
          UncheckedBy<HocsIn<Added> | HocsIn<Adds>>
      : (string extends keyof Adds ? Added : Except<Added, keyof Adds>) & Adds;

/** After a foreign HOC, the props that a link says it gets are there for the later links too. */
type Vouched<Needs, Added> =
  IsUnchecked<Added> extends true ? Without<Needs, keyof Added> : unknown;

type Covers<Given, Needs> = [Given, keyof Needs] extends [Needs, keyof Given] ? true : false;

/** A link without annotations needs just what it was handed, which must not be stored again. */
type Join<Before extends Chain, Needs, Adds> =
  Covers<Seen<Before>, Needs> extends true
    ? Chain<Before['needs'], Add<Before['adds'], Adds>>
    : Chain<
        Before['needs'] & StillWanted<Needs, Before['adds']> & Suits<Needs, Before['adds']>,
        Add<Before['adds'] & Vouched<Needs, Before['adds']>, Adds>
      >;

/** What it reads stays optional, as apps often give `connect` the base's props as its own. */
type JoinForeign<Before extends Chain, Link> = Chain<
  Before['needs'] & Partial<Without<ForeignNeeds<Link>, keyof Before['adds']>>,
  Add<Before['adds'], ForeignAdds<Link> & UncheckedBy<Link>>
>;

/** Adds a link: an untyped one, one of ours, one that leaves props alone, or a foreign one. */
type Then<Before extends Chain, Link> = unknown extends Link
  ? Join<Before, unknown, Unchecked>
  : keyof Shape<never, never> extends keyof Link
    ? Link extends Shape<infer Needs, infer Adds>
      ? Join<Before, Needs, Adds>
      : never
    : Hoc extends Link
      ? Before
      : Link extends typeof memo
        ? Before
        : JoinForeign<Before, Link>;

type IsHoc<Link> = [Link] extends [Hoc] ? true : false;

/**
 * The chain of `Links`, up to the first that is no HOC. It counts through them, as taking the list
 * apart with `infer` would walk each link many times.
 */
export type ChainOf<
  Links extends unknown[],
  Before extends Chain = Chain,
  Done extends unknown[] = [],
> = `${Done['length']}` extends keyof Links
  ? IsHoc<Links[Done['length']]> extends true
    ? ChainOf<Links, Then<Before, Links[Done['length']]>, [...Done, unknown]>
    : Before
  : Before;
