'use client';
import { createElement, Fragment } from 'react';
import type { ReactElement, ReactNode } from 'react';
import { renderSlot } from '../../core/forms/renderSlot.js';
import type { Slot } from '../../core/forms/renderSlot.js';
import { checkRules } from './access.js';
import type { AuthValue, DefaultUser } from './types.js';
import { useGuard } from './useGuard.js';
import type { GuardOptions } from './useGuard.js';

export type AuthProps<User = DefaultUser> = GuardOptions<User> & Slot<AuthValue<User>, ReactNode>;

/**
 * Shares the auth state with a function child, or shows plain children only when allowed.
 * The render-prop form of `useAuth`.
 */
export function Auth<User = DefaultUser>(props: AuthProps<User>): ReactElement {
  if (process.env.NODE_ENV !== 'production') checkRules('<Auth>', props);
  const { auth, key, standIn } = useGuard<User, unknown>(props, props);
  const guard = (children: ReactNode) => standIn ?? createElement(Fragment, { key }, children);
  return renderSlot('Auth', props, auth, guard);
}
