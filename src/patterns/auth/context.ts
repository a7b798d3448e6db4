'use client';
import { createContext } from 'react';
import { shared } from '../../core/react/shared.js';
import type { AuthActions, AuthState } from './types.js';

export interface Provided {
  state: AuthState<unknown>;
  actions: AuthActions;
  /** Changes when another user takes over, and remounts what is guarded. */
  userKey: string;
}

export const AuthContext = /* @__PURE__ */ shared('auth', () =>
  createContext<Provided | null>(null),
);
