/**
 * Re-renders when an outside reactive store changes, without tearing.
 *
 * @example withTracker(store, (state, { id }: { id: string }) => ({ todo: state.todos[id] }))(Todo)
 * @requires @types/use-sync-external-store
 */
'use client';
import { shallowEqual, withHook } from 'enfold';
import { useSyncExternalStoreWithSelector } from 'use-sync-external-store/shim/with-selector';

/** The shape of a Redux or Zustand store, and of what `createAuth` returns. */
export interface Store<State> {
  /** Returns the same value until something changes, and a new one then. */
  getState(): State;
  subscribe(onChange: () => void): () => void;
  /** What the server renders, and the browser hydrates with. Default: `getState`. */
  getInitialState?(): State;
}

/** Injects what `select` returns. A change that leaves it shallowly equal renders nothing. */
export function withTracker<State, Needs, Adds extends object>(
  store: Store<State>,
  select: (state: State, props: Needs) => Adds,
) {
  const subscribe = (onChange: () => void) => store.subscribe(onChange);
  const getState = () => store.getState();
  const getServerState = () => (store.getInitialState ? store.getInitialState() : getState());

  return withHook(function useTracker(props: Needs) {
    const pick = (state: State) => select(state, props);
    return useSyncExternalStoreWithSelector(
      subscribe,
      getState,
      getServerState,
      pick,
      shallowEqual,
    );
  });
}
