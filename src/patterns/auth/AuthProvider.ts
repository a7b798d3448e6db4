'use client';
import { createElement, Fragment, useEffect, useMemo, useRef, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { misuse } from '../../core/errors/misuse.js';
import { useLatest } from '../../core/react/useLatest.js';
import { AuthContext } from './context.js';
import { idOf } from './identity.js';
import { progressOf } from './progress.js';
import { createProviderActions } from './providerActions.js';
import type { ActionSource } from './providerActions.js';
import { stateOf } from './state.js';
import type { AuthState, AuthStore, DefaultUser } from './types.js';
import { useObservable } from './useObservable.js';
import { useStoreState } from './useStoreState.js';

interface FromStore<User> {
  /** What `createAuth` returned. */
  auth: AuthStore<User, never>;
  user?: never;
  error?: never;
  signIn?: never;
  signOut?: never;
}

interface FromLibrary<User> {
  /** `undefined` while loading, `null` when signed out. */
  user: User | null | undefined;
  /** While `user` is `undefined`, this makes the status `error`. */
  error?: Error | null;
  signIn?: (...args: never) => unknown;
  signOut?: () => unknown;
  auth?: never;
}

export type AuthProviderProps<User = DefaultUser> = (FromStore<User> | FromLibrary<User>) & {
  /** What tells two users apart. Default: `user.id`, else `user.sub`, else `user.uid`. */
  getUserId?: (user: User) => string | number;
  children?: ReactNode;
};

function checkProps({ auth, ...rest }: { auth?: { subscribe?: unknown } }): void {
  const isStore = typeof auth?.subscribe === 'function';
  if (auth === undefined ? 'user' in rest : isStore && !('user' in rest)) return;
  const cure = 'Write either <AuthProvider user={user}> or <AuthProvider auth={createAuth(...)}>.';
  throw misuse('<AuthProvider>', 'a user prop or else a store as auth', auth, cure);
}

function useWarningWithoutId(lacksId: boolean): void {
  const warned = useRef(false);
  useEffect(() => {
    if (!lacksId || warned.current) return;
    warned.current = true;
    console.warn(
      'enfold: <AuthProvider> cannot tell this user from the next, who would inherit the state ' +
        'inside guards. Give users an id, sub or uid, or pass a getUserId that finds one.',
    );
  }, [lacksId]);
}

/** Not just an effect on `value`: `<Activity>` runs that again whenever it shows its content. */
function useOnChange(value: unknown, onChange: () => void): void {
  const last = useRef(value);
  useEffect(() => {
    if (last.current !== value) onChange();
    last.current = value;
  });
}

/** Tells the hooks and guards below who is signed in: from a `user` prop, or from a store. */
export function AuthProvider<User = DefaultUser>(props: AuthProviderProps<User>): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkProps(props);
  const { auth, user, error, getUserId = idOf, children } = props;
  // Only the app knows what its `signIn` takes, and `useAuth` passes on whatever it is given.
  const source = useLatest(props as ActionSource);
  const [own] = useState(() => createProviderActions(source));
  const progress = progressOf(auth) ?? own.progress;

  const stored = useStoreState(auth);
  const failure = useObservable(own.failure, null);
  const signingIn = useObservable(progress.signingIn, false);
  const state = useMemo((): AuthState<User> => {
    if (auth) return stored;
    if (user !== undefined) return stateOf(user, error || failure);
    return { status: error ? 'error' : 'loading', user: null, error: error || failure };
  }, [auth, stored, user, error, failure]);

  const id = state.user && getUserId(state.user);
  const userKey = `user ${id}`;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a build
  if (process.env.NODE_ENV !== 'production') useWarningWithoutId(!!state.user && id == null);
  useOnChange(userKey, () => own.failure.set(null));

  const value = useMemo(
    () => ({ state, actions: own.actions, signingIn, signingOut: progress.signingOut, userKey }),
    [state, own, signingIn, progress, userKey],
  );
  // React 19 tells a Suspense boundary that has yet to hydrate of a changed context only if it
  // skips a parent of the boundary. The key keeps this fragment in the tree as that parent.
  const content = createElement(Fragment, { key: 'content' }, children);
  return createElement(AuthContext.Provider, { value }, content);
}
