'use client';
import type { ClassicEnhancer } from '../core/classicTypes.js';
import { link } from '../core/fold.js';
import { handlersStep } from '../core/handlersStep.js';
import { assertFunction } from '../core/misuse.js';
import type { FromProps, Props } from '../core/types.js';
import type { HandleCreatorsHandlers } from './types.js';

type Creator = (props: Props) => (...args: unknown[]) => unknown;

/**
 * Injects handlers that keep their identity and see the current props. Each is written as
 * `props => (...args) => result`. A function in place of the object is called once per component.
 */
export function withHandlers<Needs, Handlers>(
  creators: FromProps<Needs, HandleCreatorsHandlers<Needs, Handlers>>,
): ClassicEnhancer<Needs, Handlers, Handlers & Needs> {
  return link(
    'withHandlers',
    handlersStep((currentProps) => {
      const byName = (
        typeof creators === 'function' ? creators(currentProps() as Needs) : creators
      ) as Record<string, Creator>;
      const handlers: Props = {};
      for (const name in byName) {
        const create = byName[name] as Creator;
        handlers[name] = (...args: unknown[]) => {
          if (process.env.NODE_ENV !== 'production') assertCurried(name, create);
          const handler = create(currentProps());
          if (process.env.NODE_ENV !== 'production') assertCurried(name, handler);
          return handler(...args);
        };
      }
      return handlers;
    }),
  ) as never;
}

function assertCurried(name: string, part: unknown): void {
  assertFunction('withHandlers', part, `${name}: (props) => (event) => { ... }`);
}
