'use client';
import { link } from '../core/fold.js';
import { handlersStep } from '../core/handlersStep.js';
import { assertFunction } from '../core/misuse.js';
import type { Enhancer, FromProps, Props } from '../core/types.js';

type Handler = (...args: never[]) => unknown;
type Creators<Needs, Handlers> = { [K in keyof Handlers]: (props: Needs) => Handlers[K] };

/**
 * Injects handlers that keep their identity and see the current props. Each is written as
 * `props => (...args) => result`. A function in place of the object is called once per component.
 */
export function withHandlers<Needs, Handlers>(
  creators: FromProps<Needs, Creators<Needs, Handlers>>,
): Enhancer<Needs, Handlers> {
  return link(
    'withHandlers',
    handlersStep((currentProps) => {
      const byName = (
        typeof creators === 'function' ? creators(currentProps() as Needs) : creators
      ) as Record<string, (props: Props) => Handler>;
      const handlers: Props = {};
      for (const name of Object.keys(byName)) {
        const create = byName[name] as (props: Props) => Handler;
        handlers[name] = (...args: never[]) => {
          const handler = create(currentProps());
          if (process.env.NODE_ENV !== 'production') {
            assertFunction('withHandlers', handler, `${name}: (props) => (event) => { ... }`);
          }
          return handler(...args);
        };
      }
      return handlers;
    }),
  );
}
