'use client';
// Up to React 18, withContext and getContext also speak legacy context, for hand-written providers
// and consumers. React warns of that API, but an app has nothing to mend in our use of it: on 19
// we do without. So both components below keep clear of the warning.
import { Component, memo } from 'react';
import type { ComponentType, ReactElement, ReactNode } from 'react';
import type { Props } from '../core/types/enhancer.js';

/** A provider repeats each value under this key, so a reader can tell if another has replaced it. */
const echoOf = (key: string): string => `enfold:${key}`;

function withEchoes(values: Props, echo: (value: unknown) => unknown): Props {
  const all = { ...values };
  for (const key in values) all[echoOf(key)] = echo(values[key]);
  return all;
}

const typesWithEchoes = (types: Props): Props => withEchoes(types, () => () => null);

interface ProviderProps {
  values: Props;
  children?: ReactNode;
}

export function legacyProvider(types: Props): ComponentType<ProviderProps> {
  const allTypes = typesWithEchoes(types);
  // React looks for what to warn of between the constructor and the first render.
  class WithContext extends Component<ProviderProps> {
    static childContextTypes?: Props;
    getChildContext?: () => Props;

    constructor(props: ProviderProps) {
      super(props);
      WithContext.childContextTypes = undefined;
    }

    render(): ReactNode {
      WithContext.childContextTypes = allTypes;
      this.getChildContext = () => withEchoes(this.props.values, (value) => value);
      return this.props.children;
    }
  }
  WithContext.childContextTypes = allTypes;
  return WithContext;
}

interface ConsumerProps {
  /** `isOurs` tells whether the nearest provider of a key is a `withContext`. */
  render(values: Props, isOurs: (key: string) => boolean): ReactElement;
}

export function legacyConsumer(types: Props): ComponentType<ConsumerProps> {
  const GetContext = ({ render }: ConsumerProps, values?: Props): ReactElement =>
    render(values ?? {}, (key) => Object.is(values?.[key], values?.[echoOf(key)]));
  GetContext.contextTypes = typesWithEchoes(types);
  // Inside `memo`, a function gets its legacy context with no warning.
  return memo(GetContext);
}
