// Follows the props through a list of links.
//
// TypeScript walks all that a type was made from, again and again. So what is kept from link to
// link is a plain intersection: holding the chain before it twice would double the time per link.
// An interface, tuple or bare intersection written in an alias holds that alias's arguments too,
// which is why some types here have a small alias or a condition of their own.
import type { memo } from 'react';
import type { Shape } from './enhancer.js';
import type { Closed, Has, HocsIn, IsUnchecked, Received } from './flow.js';
import type { StillWanted, Suits, TakesRef, Unchecked } from './flow.js';
import type { ForeignAdds, ForeignNeeds } from './foreign.js';
import type { Flat, Without } from './props.js';

export type Hoc = (Base: never) => unknown;

/** A chain so far: what its caller must give, what it has injected, and its foreign HOCs. */
export type Chain<Needs = unknown, Adds = unknown, Hocs = unknown> = {
  needs: Needs;
  adds: Adds;
  hocs: Hocs;
};

type MarkOf<Hocs> = Unchecked<Hocs>;

/** What a chain adds, with the mark of its foreign HOCs. */
export type Added<Before extends Chain> = [Before['hocs']] extends [never]
  ? Before['adds']
  : Before['adds'] & MarkOf<Before['hocs']>;

/** The props that the next link gets. */
export type Seen<Before extends Chain> = Flat<Received<Before['needs'], Added<Before>>>;

/** `Without`, but not by way of `Omit`, which holds `P` twice. */
type Except<P, Keys> = P extends unknown
  ? [Keys & keyof P] extends [never]
    ? P
    : { [K in keyof P as Exclude<K, Keys>]: P[K] }
  : never;

/** `Merge` for what two links add. Even past `mapProps`, a ref that was taken stays taken. */
type Add<Earlier, Adds> =
  Has<Adds, Closed> extends true
    ? Adds & (Has<Earlier, TakesRef> extends true ? TakesRef : unknown)
    : (string extends keyof Adds ? Earlier : Except<Earlier, keyof Adds>) & Adds;

/** The chain with `Adds` injected, and a mark among them moved to where it is kept. */
type Inject<Needs, Earlier, Hocs, Adds> = Chain<
  Needs,
  Add<Earlier, IsUnchecked<Adds> extends true ? Except<Adds, keyof Unchecked> : Adds>,
  (Has<Adds, Closed> extends true ? never : Hocs) | HocsIn<Adds>
>;

/** After a foreign HOC, the props that a link says it gets are there for the later links too. */
type Vouched<Before extends Chain, Needs> = [Before['hocs']] extends [never]
  ? unknown
  : Without<Needs, keyof Before['adds']>;

type Covers<Given, Needs> = [Given, keyof Needs] extends [Needs, keyof Given] ? true : false;

/** A link without annotations needs just what it was handed, which must not be stored again. */
type Join<Before extends Chain, Needs, Adds> =
  Covers<Seen<Before>, Needs> extends true
    ? Inject<Before['needs'], Before['adds'], Before['hocs'], Adds>
    : Inject<
        Before['needs'] & StillWanted<Needs, Added<Before>> & Suits<Needs, Added<Before>>,
        Before['adds'] & Vouched<Before, Needs>,
        Before['hocs'],
        Adds
      >;

/** What it reads stays optional, as apps often give `connect` the base's props as its own. */
type JoinForeign<Before extends Chain, Link> = Chain<
  Before['needs'] & Partial<Without<ForeignNeeds<Link>, keyof Before['adds']>>,
  Add<Before['adds'], ForeignAdds<Link>>,
  Before['hocs'] | Link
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
  Before extends Chain = Chain<unknown, unknown, never>,
  Done extends unknown[] = [],
> = `${Done['length']}` extends keyof Links
  ? IsHoc<Links[Done['length']]> extends true
    ? ChainOf<Links, Then<Before, Links[Done['length']]>, [...Done, unknown]>
    : Before
  : Before;
