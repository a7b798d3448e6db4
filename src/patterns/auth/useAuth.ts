'use client';
import { useContext, useMemo } from 'react';
import { misuse, refusal } from '../../core/errors/misuse.js';
import { checkRules, judge } from './access.js';
import { AuthContext } from './context.js';
import type { Provided } from './context.js';
import type { AuthOptions, AuthValue, DefaultUser } from './types.js';

function needsProvider(): never {
  if (process.env.NODE_ENV !== 'production') {
    throw misuse('useAuth', 'an <AuthProvider> above it', undefined, 'Wrap your app in one.');
  }
  throw refusal('useAuth');
}

const NO_PROVIDER: Omit<Provided, 'userKey'> = {
  state: { status: 'signedOut', user: null, error: null },
  actions: { signIn: needsProvider, signOut: needsProvider },
};

/** Who is signed in, and whether they are `allowed`. With no provider above, nobody is. */
export function useAuth<User = DefaultUser>(options: AuthOptions<User> = {}): AuthValue<User> {
  if (process.env.NODE_ENV !== 'production') checkRules('useAuth', options);
  const { state, actions, signingIn = false } = useContext(AuthContext) ?? NO_PROVIDER;
  const { status, user } = state;
  const { allowed, error = state.error } = judge(user as User | null, options);
  return useMemo(
    () => ({ status, user, allowed, error, signingIn, ...actions }) as AuthValue<User>,
    [status, user, allowed, error, signingIn, actions],
  );
}
