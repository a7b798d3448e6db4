'use client';
import { useEffect, useState } from 'react';
import { useAfterCommit, useSyncExternalStore } from '../../core/effects.js';
import { LOADING } from './state.js';
import type { AuthState, AuthStore } from './types.js';

type Readable<User> = Pick<AuthStore<User>, 'subscribe' | 'getState'>;

const loading = (): AuthState<never> => LOADING;
const NO_STORE = { subscribe: () => () => {}, getState: loading };

/**
 * For React 16 and 17. Not React's shim, which ignores the server's snapshot: it would show one
 * visitor's user to the next, and hydrate with another state than the server rendered.
 */
function useSubscription<T>(
  subscribe: (listener: () => void) => () => void,
  read: () => T,
  readOnServer: () => T,
): T {
  const [state, setState] = useState(readOnServer);
  useAfterCommit(() => setState(read()), [read]);
  useEffect(() => {
    const sync = (): void => setState(read());
    sync();
    return subscribe(sync);
  }, [subscribe, read]);
  return state;
}

/** The store's state. Always `loading` on a server, where one store may serve many visitors. */
export function useStoreState<User>(store: Readable<User> = NO_STORE): AuthState<User> {
  return (useSyncExternalStore ?? useSubscription)(store.subscribe, store.getState, loading);
}
