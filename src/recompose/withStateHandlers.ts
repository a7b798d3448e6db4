'use client';
import { link, stateStep } from '../core/fold/index.js';
import type { Step } from '../core/fold/index.js';
import type { ClassicEnhancer, Untyped } from '../core/types/classic.js';
import { assertFunction } from '../core/errors/misuse.js';
import { resolve } from '../core/values/resolve.js';
import type { FromProps, NoInference, Props } from '../core/types/enhancer.js';
import { mapValues } from './pick.js';
import type { StateUpdaters } from './types.js';

type Call = [name: string, ...args: unknown[]];
type Updater = (state: Props | null, props: Props) => (...args: unknown[]) => Props | undefined;

export const withStateHandlersStep = (initial: unknown, updaters: Props): Step =>
  stateStep({
    initial: (props: Props) => resolve(initial, props) ?? null,
    actions: (send) =>
      mapValues(updaters, (_, name) => (event?: { persist?: unknown }, ...rest: unknown[]) => {
        // The updater runs later, by when React 16 has recycled its event.
        if (typeof event?.persist === 'function') event.persist();
        send([name, event, ...rest]);
      }),
    reduce(state, call, readProps) {
      const [name, ...args] = call as Call;
      const updater = updaters[name] as Updater;
      if (process.env.NODE_ENV !== 'production') assertCurried(name, updater);
      const update = updater(state as Props | null, readProps());
      if (process.env.NODE_ENV !== 'production') assertCurried(name, update);
      const changes = update(...args);
      return changes == null ? state : Object.assign({}, state, changes);
    },
    write: (props, state, handlers) => Object.assign(props, state, handlers),
    skipsSameValue: true,
    signature: ['withStateHandlers', initial, Object.keys(updaters ?? {})],
  });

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
  return link('withStateHandlers', withStateHandlersStep(initial, updaters));
}

function assertCurried(name: string, part: unknown): void {
  assertFunction('withStateHandlers', part, `${name}: (state, props) => (value) => ({ ... })`);
}
