'use client';
import type { ClassicEnhancer, Untyped } from '../core/classicTypes.js';
import { link } from '../core/fold.js';
import { assertFunction } from '../core/misuse.js';
import { stateStep } from '../core/stateStep.js';
import type { FromProps, Props } from '../core/types.js';
import type { StateUpdaters } from './types.js';

type Updater = (state: Props | null, props: Props) => (...args: unknown[]) => Props | undefined;

/**
 * Injects the fields of a state object, and a handler for each updater. An updater is written as
 * `(state, props) => (...args) => changes`, and may return nothing.
 */
export function withStateHandlers<State, Handlers, Needs = unknown>(
  initial: FromProps<Needs, State>,
  updaters: StateUpdaters<Needs, State, Handlers> &
    Record<string, (state: State, props: Needs) => (...args: Untyped[]) => Partial<State> | void>,
): ClassicEnhancer<Needs, State & Handlers, Needs & State & Handlers> {
  return link(
    'withStateHandlers',
    stateStep<Props | null, Props>({
      skipUnchanged: true,
      initial: (props) =>
        (typeof initial === 'function'
          ? (initial as (props: Props) => Props)(props())
          : (initial as Props)) ?? null,
      actions(setState) {
        const handlers: Props = {};
        for (const name in updaters) {
          const updater = updaters[name] as unknown as Updater;
          handlers[name] = (event?: { persist?: unknown }, ...rest: unknown[]) => {
            // The updater runs later, by when React 16 has recycled its event.
            if (typeof event?.persist === 'function') event.persist();
            setState((state, props) => {
              if (process.env.NODE_ENV !== 'production') assertCurried(name, updater);
              const update = updater(state, props());
              if (process.env.NODE_ENV !== 'production') assertCurried(name, update);
              const changes = update(event, ...rest);
              return changes == null ? state : { ...state, ...changes };
            });
          };
        }
        return handlers;
      },
      inject: (state, handlers) => Object.assign({}, state, handlers),
    }),
  ) as never;
}

function assertCurried(name: string, part: unknown): void {
  assertFunction('withStateHandlers', part, `${name}: (state, props) => (value) => ({ ... })`);
}
