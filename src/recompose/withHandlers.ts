'use client';
import type { ClassicEnhancer } from '../core/types/classic.js';
import { link } from '../core/fold/fold.js';
import type { Instance } from '../core/fold/frame.js';
import { currentProps, handlersStep } from '../core/fold/handlersStep.js';
import { assertFunction } from '../core/errors/misuse.js';
import type { FromProps, Props } from '../core/types/enhancer.js';
import type { HandleCreators } from './types.js';

type Creator = (props: Props) => (...args: unknown[]) => unknown;

const handlerOf =
  (name: string, create: Creator, instance: Instance, index: number) =>
  (...args: unknown[]): unknown => {
    if (process.env.NODE_ENV !== 'production') assertCurried(name, create);
    const handler = create(currentProps(instance, index));
    if (process.env.NODE_ENV !== 'production') assertCurried(name, handler);
    return handler(...args);
  };

/**
 * Injects handlers that keep their identity and see the current props. Each is written as
 * `props => (...args) => result`. A function in place of the object is called once per component.
 */
export function withHandlers<Needs, Handlers>(
  creators: FromProps<Needs, HandleCreators<Needs, Handlers>>,
): ClassicEnhancer<Needs, Handlers, Handlers & Needs> {
  return link(
    'withHandlers',
    handlersStep((instance, index) => {
      const byName = (
        typeof creators === 'function' ? creators(currentProps(instance, index) as Needs) : creators
      ) as Record<string, Creator>;
      const handlers: Props = {};
      for (const name in byName) {
        handlers[name] = handlerOf(name, byName[name] as Creator, instance, index);
      }
      return handlers;
    }),
  ) as never;
}

function assertCurried(name: string, part: unknown): void {
  assertFunction('withHandlers', part, `${name}: (props) => (event) => { ... }`);
}
