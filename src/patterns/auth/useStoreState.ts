'use client';
import { useState } from 'react';
import { fromReact } from '../../core/react/fromReact.js';
import type { Observable } from './observable.js';
import { LOADING } from './state.js';
import type { AuthState } from './types.js';
import { useObservable } from './useObservable.js';

const NO_STORE = { subscribe: () => () => {}, getState: () => LOADING };

/** The store's state. Always `loading` on a server, where one store may serve many visitors. */
export function useStoreState<User>(
  store: Observable<AuthState<User>> = NO_STORE,
): AuthState<User> {
  const stored = useObservable<AuthState<User> | null>(store, null);
  const [wasHydrated] = useState(!stored);
  const state = stored ?? LOADING;
  // The first answer must not be urgent, or React throws away the server's HTML in every Suspense
  // boundary that has yet to hydrate. Later ones, such as a sign-out, must be.
  const useDeferredValue = fromReact('useDeferredValue') ?? ((value: AuthState<User>) => value);
  const deferred = useDeferredValue(state);
  return wasHydrated && deferred.status === 'loading' ? deferred : state;
}
