import type { ComponentClass } from 'react';
import type { Added, Chain, ChainOf, Hoc, Seen } from './chain.js';
import type { ComponentEnhancer } from './classic.js';
import type { Enhancer, Props, Reads } from './enhancer.js';
import type { Probe, StepAside } from './overloads.js';
import type { Flat } from './props.js';

/** A type parameter with no argument falls back on this whole union, and so ends the chain. */
type Link = Hoc | { '~absent': never };

/**
 * No argument has this type. It stands beside each link's own so that TypeScript, which infers a
 * call's type arguments from the type expected of it, hands the link the props of those before.
 */
type Hands<Given> = Reads<Given> & { unmet: never };
type After<Links extends unknown[]> = Hands<SeenAfter<Links>>;

// Here and in `EnhancerOf`, `infer` keeps TypeScript out of a chain whose links it does not know yet.
type SeenAfter<Links extends unknown[]> =
  ChainOf<Links> extends infer Before ? (Before extends Chain ? Seen<Before> : never) : never;

/** What a link past the last is handed, so that the error names the limit if it reads a prop. */
type PastLimit = Hands<{ 'only 30 links are told their props: nest the chain'?: never }>;

export interface Compose {
  /** Tells each of the first 30 links its props. For more, nest: a chain is a link too. */
  // prettier-ignore
  <
    A extends Link, B extends Link, C extends Link, D extends Link, E extends Link, F extends Link,
    G extends Link, H extends Link, I extends Link, J extends Link, K extends Link, L extends Link,
    M extends Link, N extends Link, O extends Link, P extends Link, Q extends Link, R extends Link,
    S extends Link, T extends Link, U extends Link, V extends Link, W extends Link, X extends Link,
    Y extends Link, Z extends Link, A2 extends Link, B2 extends Link, C2 extends Link, D2 extends Link,
    More extends Link[],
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
    m?: M | After<[A, B, C, D, E, F, G, H, I, J, K, L]>,
    n?: N | After<[A, B, C, D, E, F, G, H, I, J, K, L, M]>,
    o?: O | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N]>,
    p?: P | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O]>,
    q?: Q | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P]>,
    r?: R | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q]>,
    s?: S | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R]>,
    t?: T | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S]>,
    u?: U | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T]>,
    v?: V | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U]>,
    w?: W | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V]>,
    x?: X | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W]>,
    y?: Y | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X]>,
    z?: Z | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y]>,
    a2?: A2 | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z]>,
    b2?: B2 | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z, A2]>,
    c2?: C2 | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z, A2, B2]>,
    d2?: D2 | After<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z, A2, B2, C2]>,
    ...more: More | PastLimit[]
  ): EnhancerOf<[A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P, Q, R, S, T, U, V, W, X, Y, Z, A2, B2, C2, D2, ...More]>;

  /** Takes the props as stated: `Inner` for the base, `Outer` for the caller. */
  // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- as wide as apps know it
  <Inner, Outer>(...enhancers: Function[]): ComponentEnhancer<Inner, Outer>;
}

type EnhancerOf<Links extends unknown[]> =
  ChainOf<Links> extends infer Whole ? Composed<Whole> : never;

type Composed<Whole> = Whole extends Chain
  ? ComposedEnhancer<Flat<Whole['needs']>, Flat<Added<Whole>>>
  : never;

export interface ComposedEnhancer<Needs, Adds> extends Enhancer<Needs, Adds> {
  /** No call matches this. It lets a chain be assigned to a `ComponentEnhancer` of stated props. */
  <Stated extends never, P = unknown>(
    Base: Stated | Probe<P>,
    ...none: StepAside<P>
  ): ComponentClass<unknown extends P ? Stated : Props>;
}
