import type { AuthState } from './types.js';

export const LOADING: AuthState<never> = { status: 'loading', user: null, error: null };

/** The state once it is known who is signed in, if anyone. */
export const stateOf = <User>(
  user: User | null | undefined,
  error: Error | null = null,
): AuthState<User> =>
  user ? { status: 'signedIn', user, error } : { status: 'signedOut', user: null, error };
