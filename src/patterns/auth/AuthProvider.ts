'use client';
import { createElement, Fragment, useEffect, useMemo, useState } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { asError } from '../../core/errors/asError.js';
import { misuse } from '../../core/errors/misuse.js';
import { useLatest } from '../../core/react/useLatest.js';
import { AuthContext } from './context.js';
import { stateOf } from './state.js';
import type { AuthActions, AuthState, AuthStore, DefaultUser } from './types.js';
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
  /** What tells two users apart. Default: `user.id`. */
  getUserId?: (user: User) => string | number;
  children?: ReactNode;
};

function checkProps({ auth, ...rest }: { auth?: { subscribe?: unknown } }): void {
  const isStore = typeof auth?.subscribe === 'function';
  if (auth === undefined ? 'user' in rest : isStore && !('user' in rest)) return;
  const cure = 'Write either <AuthProvider user={user}> or <AuthProvider auth={createAuth(...)}>.';
  throw misuse('<AuthProvider>', 'a user prop or else a store as auth', auth, cure);
}

const idOf = (user: unknown): unknown => (user as { id?: unknown }).id;

/** Tells the hooks and guards below who is signed in: from a `user` prop, or from a store. */
export function AuthProvider<User = DefaultUser>(props: AuthProviderProps<User>): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkProps(props);
  const { auth, user, error, getUserId = idOf, children } = props;
  const stored = useStoreState(auth);
  const [failure, setFailure] = useState<Error | null>(null);
  const state = useMemo((): AuthState<User> => {
    if (auth) return stored;
    if (user !== undefined) return stateOf(user, error || failure);
    return { status: error ? 'error' : 'loading', user: null, error: error || failure };
  }, [auth, stored, user, error, failure]);

  const userKey = `user ${state.user && getUserId(state.user)}`;
  useEffect(() => setFailure(null), [userKey]);

  const latest = useLatest(props);
  const [actions] = useState((): AuthActions => {
    function delegate(name: keyof AuthActions, args: unknown[]): Promise<boolean> {
      const { auth, [name]: own } = latest.current;
      if (auth) return auth[name](...(args as never));
      if (process.env.NODE_ENV !== 'production' && !own) {
        throw misuse(name, `a ${name} prop on <AuthProvider>`, own, 'Pass yours there.');
      }
      setFailure(null);
      return new Promise((resolve) =>
        resolve((own as (...args: unknown[]) => unknown)(...args)),
      ).then(
        () => true,
        (thrown) => {
          setFailure(asError(thrown));
          return false;
        },
      );
    }
    return {
      signIn: (...args) => delegate('signIn', args),
      signOut: () => delegate('signOut', []),
    };
  });

  const value = useMemo(() => ({ state, actions, userKey }), [state, actions, userKey]);
  // React 19 tells a Suspense boundary that has yet to hydrate of a changed context only if it
  // skips a parent of the boundary. The key keeps this fragment in the tree as that parent.
  const content = createElement(Fragment, { key: 'content' }, children);
  return createElement(AuthContext.Provider, { value }, content);
}
