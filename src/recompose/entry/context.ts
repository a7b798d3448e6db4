'use client';
// Up to React 18 these speak legacy context alone, as recompose did. From 19 on they are enfold's.
import { Component } from 'react';
import type { ReactElement } from 'react';
import { isReact19 } from '../../core/react/version.js';
import type { Untyped } from '../../core/types/classic.js';
import type { AnyComponent, Props } from '../../core/types/enhancer.js';
import { renderBase } from '../../core/wrapper/renderBase.js';
import { contextReader } from '../getContext.js';
import type { mapper, Validators } from '../types.js';
import { contextProvider } from '../withContext.js';
import { named, plainComponent } from './shell.js';
import type { InferableComponentEnhancer } from './types.js';

const legacyProvider = <P>(
  types: Props,
  getValues: mapper<P, unknown>,
  Base: AnyComponent,
): object =>
  class WithContext extends Component<Props> {
    static childContextTypes = types;

    getChildContext(): unknown {
      return getValues(this.props as P);
    }

    render(): ReactElement {
      return renderBase(Base, this.props, null);
    }
  };

function legacyReader(types: Props, Base: AnyComponent): object {
  const GetContext = (props: Props, context?: Props): ReactElement =>
    renderBase(Base, Object.assign({}, props, context), null);
  return Object.assign(GetContext, { contextTypes: types });
}

export const withContext =
  <Values, P>(
    types: Validators<Values>,
    getValues: mapper<P, Untyped>,
  ): InferableComponentEnhancer<{}> =>
  (Base) =>
    named(
      'withContext',
      Base,
      isReact19
        ? plainComponent(contextProvider(types ?? {}, getValues)(Base))
        : legacyProvider(types, getValues, Base),
    );

export const getContext =
  <Values>(
    types: Validators<Values>,
  ): InferableComponentEnhancer<{
    [K in keyof Values]: unknown extends Values[K] ? Untyped : Values[K];
  }> =>
  (Base) =>
    named(
      'getContext',
      Base,
      isReact19 ? plainComponent(contextReader(types ?? {})(Base)) : legacyReader(types, Base),
    );
