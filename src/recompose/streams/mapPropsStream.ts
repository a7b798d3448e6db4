'use client';
import type { ComponentEnhancer } from '../../core/types/classic.js';
import { assertFunction } from '../../core/errors/misuse.js';
import type { Props, Shape } from '../../core/types/enhancer.js';
import type { Closed } from '../../core/types/flow.js';
import { renderBase } from '../../core/wrapper/renderBase.js';
import { boundaryLink } from '../../core/wrapper/boundary.js';
import type { ObservableConfig, Subscribable } from './observable.js';
import { config as globalConfig } from './setObservableConfig.js';
import { useStream } from './useStream.js';

export interface StreamEnhancer<Gives, Needs>
  extends ComponentEnhancer<Gives, Needs>, Shape<Needs, Gives & Closed> {}

type MapPropsStream = <Gives, Needs>(
  transform: (props: Subscribable<Needs>) => Subscribable<Gives>,
) => StreamEnhancer<Gives, Needs>;

/** {@link mapPropsStream} for the stream library of `config`. */
export function mapPropsStreamWithConfig(config: ObservableConfig): MapPropsStream {
  return (transform) => {
    if (process.env.NODE_ENV !== 'production') {
      assertFunction('mapPropsStream', transform, 'mapPropsStream((props$) => baseProps$)');
    }
    return boundaryLink(
      'mapPropsStream',
      (Base) =>
        function useBase(props, ref) {
          return useStream(config, transform, props, (given: Props) =>
            renderBase(Base, given, ref),
          );
        },
    );
  };
}

/** Renders the base with each set of props that `transform` makes of the stream of props. */
export const mapPropsStream = /* @__PURE__ */ mapPropsStreamWithConfig(globalConfig);
