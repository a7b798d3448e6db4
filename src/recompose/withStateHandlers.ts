'use client';
import type { ClassicEnhancer, Untyped } from '../core/types/classic.js';
import { link } from '../core/fold/fold.js';
import { propsAt } from '../core/fold/frame.js';
import { assertFunction } from '../core/errors/misuse.js';
import { resolve } from '../core/values/resolve.js';
import { stateStep } from '../core/fold/stateStep.js';
import type { FromProps, NoInference, Props } from '../core/types/enhancer.js';
import type { StateUpdaters } from './types.js';

type Call = [name: string, ...args: unknown[]];
type Updater = (state: Props | null, props: Props) => (...args: unknown[]) => Props | undefined;

/**
 * Injects the fields of a state object, and a handler for each updater. An updater is written as
 * `(state, props) => (...args) => changes`, and may return nothing.
 */
export function withStateHandlers<State, Handlers, Needs = unknown>(
  initial: FromProps<Needs, State>,
  updaters: StateUpdaters<Needs, State, Handlers> &
    Record<
      string,
      (state: State, props: Needs) => (...args: Untyped[]) => Partial<NoInference<State>> | void
    >,
): ClassicEnhancer<Needs, State & Handlers, Needs & State & Handlers> {
  const step = stateStep<Props | null, Call>({
    initial: (props) => resolve(initial as Props | undefined, props) ?? null,
    actions(dispatch, index) {
      const handlers: Props = {};
      for (const name in updaters) {
        handlers[name] = (event?: { persist?: unknown }, ...rest: unknown[]) => {
          // The updater runs later, by when React 16 has recycled its event.
          if (typeof event?.persist === 'function') event.persist();
          dispatch({ index, action: [name, event, ...rest] });
        };
      }
      return handlers;
    },
    reduce(state, [name, ...args], frame, index) {
      const updater = updaters[name] as unknown as Updater;
      if (process.env.NODE_ENV !== 'production') assertCurried(name, updater);
      const update = updater(state, propsAt(frame, index));
      if (process.env.NODE_ENV !== 'production') assertCurried(name, update);
      const changes = update(...args);
      return changes == null ? state : { ...state, ...changes };
    },
    write: (props, cell) => Object.assign(props, cell.value, cell.actions),
  });
  return link('withStateHandlers', {
    write: step.write,
    run(frame, index, changed, last, instance) {
      const cell = step.run(frame, index, changed, last, instance);
      const previous = last?.results[index] as typeof cell | undefined;
      // Updaters that return nothing cause no render.
      return previous?.value === cell.value ? previous : cell;
    },
  }) as never;
}

function assertCurried(name: string, part: unknown): void {
  assertFunction('withStateHandlers', part, `${name}: (state, props) => (value) => ({ ... })`);
}
