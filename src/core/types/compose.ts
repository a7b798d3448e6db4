import type { ComponentClass, memo } from 'react';
import type { ComponentEnhancer } from './classic.js';
import type {
  Enhancer,
  Flat,
  Merge,
  Reads,
  Shape,
  StillWanted,
  Suits,
  Unchecked,
  Without,
} from './enhancer.js';

type Hoc = (Base: never) => unknown;

/** A chain so far: the props that its caller must give, and those that it has injected. */
interface Flow<Needs = unknown, Adds = unknown> {
  needs: Needs;
  adds: Adds;
}

type Join<Chain extends Flow, Needs, Adds> = Flow<
  Flat<Chain['needs'] & StillWanted<Needs, Chain['adds']> & Suits<Needs, Chain['adds']>>,
  Flat<Merge<Chain['adds'] & Vouched<Needs, Chain['adds']>, Adds>>
>;

/** After a foreign HOC, the props that a link says it gets are there for the later links too. */
type Vouched<Needs, Adds> =
  Required<Adds> extends Required<Unchecked> ? Without<Needs, keyof Adds> : unknown;

/** Adds a link: one of ours, one that leaves props alone (`memo`, or no link), or a foreign one. */
type Then<Chain extends Flow, Link> = keyof Shape<never, never> extends keyof Link
  ? Link extends Shape<infer Needs, infer Adds>
    ? Join<Chain, Needs, Adds>
    : never
  : Hoc extends Link
    ? Chain
    : Link extends typeof memo
      ? Chain
      : Join<Chain, unknown, Unchecked>;

type FlowOf<Links, Chain extends Flow = Flow> = Links extends [infer Link, ...infer Rest]
  ? FlowOf<Rest, Then<Chain, Link>>
  : Chain;

/**
 * No argument has this type. It stands beside each link's own so that TypeScript, which infers a
 * call's type arguments from the type expected of it, hands the link the props of those before.
 */
type After<Links> = Reads<Seen<FlowOf<Links>>> & { unmet: never };
type Seen<Chain extends Flow> = Flat<Merge<Chain['needs'], Chain['adds']>>;

export interface Compose {
  /** Infers the props of up to twelve links. For more, nest: a chain is a link too. */
  // prettier-ignore
  <
    A extends Hoc, B extends Hoc, C extends Hoc, D extends Hoc, E extends Hoc, F extends Hoc,
    G extends Hoc, H extends Hoc, I extends Hoc, J extends Hoc, K extends Hoc, L extends Hoc,
  >(
    a?: A,
    b?: B | After<[A]>,
    c?: C | After<[A, B]>,
    d?: D | After<[A, B, C]>,
    e?: E | After<[A, B, C, D]>,
    f?: F | After<[A, B, C, D, E]>,
    g?: G | After<[A, B, C, D, E, F]>,
    h?: H | After<[A, B, C, D, E, F, G]>,
    i?: I | After<[A, B, C, D, E, F, G, H]>,
    j?: J | After<[A, B, C, D, E, F, G, H, I]>,
    k?: K | After<[A, B, C, D, E, F, G, H, I, J]>,
    l?: L | After<[A, B, C, D, E, F, G, H, I, J, K]>,
  ): EnhancerOf<FlowOf<[A, B, C, D, E, F, G, H, I, J, K, L]>>;

  /** Takes the props as stated: `Inner` for the base, `Outer` for the caller. */
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- as wide as apps know it
  <Inner, Outer>(...enhancers: Function[]): ComponentEnhancer<Inner, Outer>;
}

type EnhancerOf<Chain> =
  Chain extends Flow<infer Needs, infer Adds> ? ComposedEnhancer<Needs, Adds> : never;

export interface ComposedEnhancer<Needs, Adds> extends Enhancer<Needs, Adds> {
  /** No call matches this. It lets a chain be assigned to a `ComponentEnhancer` of stated props. */
  <Stated extends never>(Base: Stated): ComponentClass<Stated>;
}
