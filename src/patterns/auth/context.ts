'use client';
import { createContext } from 'react';
import { shared } from '../../core/react/shared.js';
import type { Observable } from './observable.js';
import type { AuthActions, AuthState } from './types.js';

export interface Provided {
  state: AuthState<unknown>;
  actions: AuthActions;
  // A provider from an older copy of this package gives neither of these two.
  signingIn?: boolean;
  /** To subscribe to, so that only a guard that waits for it renders again. */
  signingOut?: Observable<boolean>;
  /** Changes when another user takes over, and remounts what is guarded. */
  userKey: string;
}

export const AuthContext = /* @__PURE__ */ shared('auth', () =>
  createContext<Provided | null>(null),
);
