// What TypeScript checks of a fetcher's arguments, beyond the type of each.
import type { FetcherOptions } from './types.js';

/** No argument has this type, but `Sent` is inferred from any function that TypeScript has read. */
export type Read<Sent> = [Sent] extends [never] ? Sent : never;

/**
 * TypeScript checks the options once before it has read an inline function, and if they are wrong,
 * blames the function for parameters that it has yet to infer. So until then any options pass.
 */
export type UntilRead<Sent, Data> = unknown extends Sent & Data
  ? 0 extends 1 & (Sent | Data)
    ? never
    : object
  : never;

type NeedsNone<Args extends unknown[]> = undefined extends Args[0]
  ? unknown
  : { 'fetchOnMount passes no argument, but the function needs one': never };

/** Refuses `fetchOnMount: true` if the function cannot be called without arguments. */
export type Mountable<OnMount, Args extends unknown[]> = { fetchOnMount?: OnMount } & ([
  OnMount,
] extends [true]
  ? [] extends Args
    ? unknown
    : NeedsNone<Args>
  : unknown);

/**
 * TypeScript does not look for unknown keys in what a function returns. `Keys` are inferred from
 * it; those of the props pass, so that the function may spread them.
 */
export type Spelled<Keys extends PropertyKey, Needs> = {
  [K in Keys]?: K extends keyof FetcherOptions<unknown>
    ? unknown
    : string extends K
      ? unknown
      : K extends keyof Needs
        ? unknown
        : { 'is not an option': K };
};
