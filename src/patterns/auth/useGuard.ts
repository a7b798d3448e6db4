'use client';
import { useContext, useEffect, useMemo, useReducer, useRef } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { asElement } from '../../core/forms/renderSlot.js';
import { AuthContext } from './context.js';
import type { AuthOptions, AuthValue, DefaultUser } from './types.js';
import { useAuth } from './useAuth.js';

export interface GuardOptions<User = DefaultUser, Props = unknown> extends AuthOptions<User> {
  /** Shown while loading. Default: nothing. */
  pending?: ReactNode;
  /** Shown when signed out, or when the user failed to load. Default: a request to log in. */
  fallback?: ReactNode;
  /** Shown to a user who is not allowed. Default: nothing. */
  forbidden?: ReactNode;
  /** Called once for each denial; not while loading or signing out, nor if the user failed to load. */
  onDenied?: (auth: AuthValue<User>, props: Props) => void;
}

interface Guard<User> {
  auth: AuthValue<User>;
  /** The `key` for guarded content, so that the next user inherits no state. */
  key: string | undefined;
  /** What to show in its place, unless it is allowed. */
  standIn: ReactElement | undefined;
}

/** What `authHoc` and `<Auth>` add to {@link useAuth}. `admin` counts only without a provider. */
export function useGuard<User, Props>(
  options: GuardOptions<User, Props>,
  props: Props,
  admin?: unknown,
): Guard<User> {
  const { pending, fallback = 'Please log in to continue.', forbidden, onDenied } = options;
  const { userKey: key, signingOut } = useContext(AuthContext) ?? {};
  const judged = useAuth(options);
  const granted = !key && admin === true;
  const auth = useMemo(() => (granted ? { ...judged, allowed: true } : judged), [granted, judged]);
  const { status, allowed } = auth;

  const reported = useRef('');
  const [, judgeAgain] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    // After a failure nobody knows who this is: the login page might send them straight back.
    if (status === 'loading' || status === 'error') return;
    const denial = allowed ? '' : `${status} ${key}`;
    if (denial === reported.current) return;
    // A redirect to the login would cancel the way to the server's logout.
    if (denial && onDenied && signingOut?.getState()) return signingOut.subscribe(judgeAgain);
    reported.current = denial;
    if (denial && onDenied) onDenied(auth, props);
  });

  const standIns = { loading: pending, signedOut: fallback, error: fallback, signedIn: forbidden };
  return { auth, key, standIn: allowed ? undefined : asElement(standIns[status]) };
}
