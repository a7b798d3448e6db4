/**
 * Gives a class component several contexts as props, where `contextType` allows one.
 */
'use client';
import { compose, withHook } from 'enfold';
import type { Enhancer } from 'enfold';
import { Component, createContext, useContext } from 'react';
import type { Context } from 'react';

/** Injects the value of each context under its key. The links fold into one component. */
export function withContexts<Values extends object>(contexts: {
  [Name in keyof Values]: Context<Values[Name]>;
}) {
  const links = (Object.keys(contexts) as (keyof Values)[]).map((name) =>
    withHook(function useInjected() {
      return { [name]: useContext(contexts[name]) };
    }),
  );
  return compose(...links) as Enhancer<unknown, Values>;
}

export const LocaleContext = createContext('en-US');
export const CurrencyContext = createContext('USD');

class PriceView extends Component<{ amount: number; locale: string; currency: string }> {
  override render() {
    const { amount, locale, currency } = this.props;
    const text = amount.toLocaleString(locale, { style: 'currency', currency });
    return <data value={amount}>{text}</data>;
  }
}

export const Price = withContexts({ locale: LocaleContext, currency: CurrencyContext })(PriceView);
