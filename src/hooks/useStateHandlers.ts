'use client';
import { useState } from 'react';
import { useQueuedState } from './useQueuedState.js';

type Change<State> = Partial<State> | null | undefined | void;

/** By name, functions from the state, the props and a call's arguments to a change of state. */
export type StateUpdaterMap<State, Props> = Record<
  string,
  (state: State, props: Props) => (...args: never[]) => Change<State>
>;

/** What `useStateHandlers` makes of a map of updaters. */
export type StateHandlersOf<Updaters> = {
  [Name in keyof Updaters]: Updaters[Name] extends (
    ...given: never[]
  ) => (...args: infer Args) => unknown
    ? (...args: Args) => void
    : never;
};

interface Call {
  name: string;
  args: unknown[];
}

/** React 16 empties an event after its handlers, which is before the updater reads it. */
function keepEvent(argument: unknown): void {
  const event = argument as { persist?: unknown } | null | undefined;
  if (typeof event?.persist === 'function') event.persist();
}

/**
 * One object of state, and handlers that keep their identity. What an updater returns is merged
 * into the state; if it returns nothing, nothing renders. The names are those of the first render.
 */
export function useStateHandlers<
  State extends object,
  Updaters extends StateUpdaterMap<State, Props>,
  Props = undefined,
>(
  initial: State | ((props: Props) => State),
  updaters: Updaters & StateUpdaterMap<State, Props>,
  props?: Props,
): [State, StateHandlersOf<Updaters>] {
  const [state, enqueue] = useQueuedState(
    (current: State, { name, args }: Call) => {
      const change = updaters[name]?.(current, props as Props)(...(args as never[]));
      return change == null ? current : { ...current, ...change };
    },
    () => (typeof initial === 'function' ? initial(props as Props) : initial),
  );

  const [handlers] = useState(() => {
    const byName: Record<string, (...args: unknown[]) => void> = {};
    for (const name of Object.keys(updaters)) {
      byName[name] = (first, ...others) => {
        keepEvent(first);
        enqueue({ name, args: [first, ...others] });
      };
    }
    return byName as StateHandlersOf<Updaters>;
  });
  return [state, handlers];
}
