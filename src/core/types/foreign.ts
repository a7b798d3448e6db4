// What the type of someone else's HOC gives away.
import type { ComponentType, FunctionComponent } from 'react';
import type { RequiredKeys } from './props.js';

/** `any` and index signatures name no prop, so they count as no props. */
type PropsOf<C> = [C] extends [ComponentType<infer P>]
  ? string extends keyof P
    ? unknown
    : P
  : unknown;

// `infer` sees a generic HOC with its type parameters at their constraints. That leaves `X` of
// `ComponentType<P & X>` and of `P extends X`, but nothing of what `connect` injects.
type Inner<Hoc> = Hoc extends (Base: infer C) => unknown ? PropsOf<C> : unknown;
type Outer<Hoc> = Hoc extends (Base: never) => unknown ? PropsOf<ReturnType<Hoc>> : unknown;

/** The props that `P` requires and `Other` does not mention. */
type OnlyIn<P, Other> = [Exclude<RequiredKeys<P>, keyof Other>] extends [never]
  ? unknown
  : Pick<P, Exclude<RequiredKeys<P>, keyof Other>>;

export type ForeignAdds<Hoc> = OnlyIn<Inner<Hoc>, Outer<Hoc>>;
export type ForeignNeeds<Hoc> = OnlyIn<Outer<Hoc>, Inner<Hoc>>;

/** The least that the HOC asks of its caller, whatever the base. */
type Least<Hoc> = OnlyIn<Outer<Hoc>, unknown> & object;

/** Whether the HOC takes a base that also requires `Extra`, and gives one that takes `Given`. */
type Turns<Hoc, Extra, Given> = Hoc extends (
  Base: FunctionComponent<Inner<Hoc> & Extra>,
) => ((props: Given, ...rest: never[]) => unknown) | (new (props: Given) => unknown)
  ? true
  : false;

/** Asks by trying: if the base requires the prop `Name`, does the HOC's result require it too? */
type Fate<Hoc, Name> = Name extends PropertyKey
  ? Turns<Hoc, Record<Name, unknown>, Least<Hoc>> extends true
    ? 'injected'
    : [Turns<Hoc, Record<Name, unknown>, never>, Turns<Hoc, unknown, Least<Hoc>>] extends [
          true,
          true,
        ]
      ? 'passed on'
      : 'unclear'
  : never;

/**
 * An HOC's type is believed once it is seen to inject something. Many that do inject are typed as
 * if they did not, as `connect` is when its argument is `any`.
 */
type IsBelieved<Hoc, Names> = Hoc extends unknown
  ? unknown extends ForeignAdds<Hoc>
    ? 'injected' extends Fate<Hoc, Names>
      ? true
      : false
    : true
  : never;

type PassedOn<Name, Hocs> = Name extends unknown
  ? (Hocs extends unknown ? Fate<Hocs, Name> : never) extends 'passed on'
    ? Name
    : never
  : never;

/** Those of the props `Names` that clearly none of `Hocs` injects. */
export type NotInjected<Names, Hocs> =
  false extends IsBelieved<Hocs, Names> ? never : PassedOn<Names, Hocs>;
