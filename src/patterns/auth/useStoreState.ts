'use client';
import * as React from 'react';
import { useEffect, useState } from 'react';
import { useAfterCommit, useSyncExternalStore } from '../../core/react/effects.js';
import { LOADING } from './state.js';
import type { AuthState, AuthStore } from './types.js';

type Readable<User> = Pick<AuthStore<User>, 'subscribe' | 'getState'>;

const NO_STORE = { subscribe: () => () => {}, getState: () => LOADING };

/**
 * Not React's shim, which ignores the server's snapshot: it would show one visitor's user to the
 * next, and hydrate with another state than the server rendered.
 */
function useBeforeReact18<User>(store: Readable<User>): AuthState<User> {
  const [state, setState] = useState<AuthState<User>>(LOADING);
  useAfterCommit(() => setState(store.getState()), [store]);
  useEffect(() => {
    setState(store.getState());
    return store.subscribe(setState);
  }, [store]);
  return state;
}

function useFromReact18<User>(store: Readable<User>): AuthState<User> {
  const stored = useSyncExternalStore?.(store.subscribe, store.getState, () => null);
  const [wasHydrated] = useState(!stored);
  const state = stored || LOADING;
  // The first answer must not be urgent, or React throws away the server's HTML in every Suspense
  // boundary that has yet to hydrate. Later ones, such as a sign-out, must be.
  const deferred = Reflect.get(React, 'useDeferredValue')(state);
  return wasHydrated && deferred.status === 'loading' ? deferred : state;
}

/** The store's state. Always `loading` on a server, where one store may serve many visitors. */
export function useStoreState<User>(store: Readable<User> = NO_STORE): AuthState<User> {
  return (useSyncExternalStore ? useFromReact18 : useBeforeReact18)(store);
}
