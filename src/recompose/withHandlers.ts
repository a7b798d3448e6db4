'use client';
import { handlersStep, link } from '../core/fold/index.js';
import type { Creators, Step } from '../core/fold/index.js';
import type { ClassicEnhancer } from '../core/types/classic.js';
import { assertFunction } from '../core/errors/misuse.js';
import type { FromProps } from '../core/types/enhancer.js';
import { mapValues } from './pick.js';
import type { HandleCreators } from './types.js';

/** The same handlers, each of which explains if it was written with one arrow too few. */
const checked = (creators: Creators): Creators =>
  mapValues(creators, (create, name) => (props) => {
    assertCurried(name, create);
    const handler = create(props);
    assertCurried(name, handler);
    return handler;
  });

export function withHandlersStep(source: unknown): Step {
  if (process.env.NODE_ENV !== 'production') {
    return handlersStep(
      typeof source === 'function'
        ? (props) => checked(source(props))
        : checked(source as Creators),
    );
  }
  return handlersStep(source as Creators);
}

/**
 * Injects handlers that keep their identity and see the current props. Each is written as
 * `props => (...args) => result`. A function in place of the object is called once per component.
 */
export function withHandlers<Needs, Handlers>(
  creators: FromProps<Needs, HandleCreators<Needs, Handlers>>,
): ClassicEnhancer<Needs, Handlers, Handlers & Needs> {
  return link('withHandlers', withHandlersStep(creators));
}

function assertCurried(name: string, part: unknown): void {
  assertFunction('withHandlers', part, `${name}: (props) => (event) => { ... }`);
}
