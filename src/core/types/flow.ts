// How props pass an enhancer: what comes out of it, and what its caller must still give.
import type { ForeignAdds, NotInjected } from './foreign.js';
import type { RequiredKeys, Without } from './props.js';

// Marks travel among the props that an enhancer adds. They are names, not symbols, as an app's own
// declarations must be able to spell them.

/** Marks what an enhancer adds as all that its base gets, as with `mapProps`. */
export interface Closed {
  readonly '~closed'?: true;
}

/**
 * Marks a chain that may add props which the types cannot list. `Hocs` are its foreign HOCs, with
 * `true` for a link that has no type to ask.
 */
export interface Unchecked<Hocs = true> {
  readonly '~unchecked'?: Hocs;
}

/** Marks a chain in which a class of ours, as of `lifecycle`, takes the ref. */
export type TakesRef = { readonly '~takesRef'?: true };

/** `Required`, so that an index signature does not pass for a mark. */
export type Has<Adds, Mark> = Required<Adds> extends Required<Mark> ? true : false;
export type IsUnchecked<Adds> = Has<Adds, Unchecked<unknown>>;
export type HocsIn<Adds> = Required<Adds> extends Required<Unchecked<infer Hocs>> ? Hocs : never;

/** The props that come out when `Adds` is injected into `Given`. */
export type Merge<Given, Adds> =
  Has<Adds, Closed> extends true
    ? Adds
    : (string extends keyof Adds ? Given : Without<Given, keyof Adds>) & Adds;

/** The props that a link or a base is told it gets. The other marks must survive a spread. */
export type Received<Given, Adds> = Merge<
  Given,
  Has<Adds, TakesRef> extends true ? Without<Adds, keyof TakesRef> : Adds
>;

/** The names of the props that were read off the types of foreign HOCs. */
type Guessed<Hocs> = Hocs extends unknown ? keyof ForeignAdds<Hocs> : never;

/** `P` with each prop optional, unless it is clear that none of `Hocs` injects it. */
type Doubted<P, Hocs> = true extends Hocs
  ? Partial<P>
  : P extends unknown
    ? Partial<P> & Pick<P, keyof P & NotInjected<Exclude<RequiredKeys<P>, Guessed<Hocs>>, Hocs>>
    : never;

/** Of the props `Wanted` further in, those that the caller must still supply after `Adds`. */
export type StillWanted<Wanted, Adds> =
  IsUnchecked<Adds> extends true
    ? string extends keyof Wanted
      ? Partial<Without<Wanted, keyof Adds>>
      : HocsIn<Adds> extends infer Hocs
        ? Doubted<Without<Wanted, Exclude<keyof Adds, Guessed<Hocs>>>, Hocs>
        : never
    : Has<Adds, Closed> extends true
      ? unknown
      : Without<Wanted, keyof Adds>;

/** A foreign HOC's type may give only a bound, as `withRouter`'s does, and a base may know better. */
type Roughly<Value> = Value extends object ? object | undefined : Value | undefined;

type Mistyped<Wanted, Adds> = {
  [K in keyof Wanted & keyof Adds]: [Adds[K]] extends [Wanted[K]]
    ? never
    : [K, Wanted[K]] extends [Guessed<HocsIn<Adds>>, Roughly<Adds[K]>]
      ? never
      : K;
}[keyof Wanted & keyof Adds];

type Dropped<Wanted, Adds> = [Has<Adds, Closed>, IsUnchecked<Adds>] extends [true, false]
  ? Exclude<RequiredKeys<Wanted>, keyof Adds>
  : never;

type Say<Name, Fault extends string> = Name extends string | number
  ? `${Name} ${Fault}`
  : `a symbol ${Fault}`;

/** A sentence for each prop that is `Wanted` and does not arrive as such. */
export type Clashes<Wanted, Adds> =
  | Say<Mistyped<Wanted, Adds>, 'is injected with another type'>
  | Say<Dropped<Wanted, Adds>, 'is required, but mapProps drops it'>;

/** Nothing if `Adds` suits `Wanted`. Else a demand that no one meets, for the error to quote. */
export type Suits<Wanted, Adds> = [Clashes<Wanted, Adds>] extends [never]
  ? unknown
  : { [Sentence in Clashes<Wanted, Adds>]: never };
