'use client';
import { boundary } from '../../core/wrapper/boundary.js';
import { assertFunction, misuse } from '../../core/errors/misuse.js';
import { bareOrConfigured } from '../../core/forms/bareOrConfigured.js';
import type { AnyComponent, Enhancer, NotComponent, Props } from '../../core/types/enhancer.js';
import type { Named, Probe, StepAside } from '../../core/types/overloads.js';
import { renderBase } from '../../core/wrapper/renderBase.js';
import { checkRules } from './access.js';
import type { AuthValue, DefaultUser } from './types.js';
import { useGuard } from './useGuard.js';
import type { GuardOptions } from './useGuard.js';

export interface AuthHocOptions<User = DefaultUser, Needs = unknown> extends GuardOptions<
  User,
  Needs
> {
  /** Injects the hook's whole object as this one prop, in place of `user`. */
  name?: string;
}

type AdminProp = {
  /** With no `AuthProvider` above, `true` lets the base render. Under one it grants nothing. */
  admin?: boolean;
};

type SignedIn<User> = AuthValue<User> & { status: 'signedIn' };

type AuthHoc = Enhancer<AdminProp, { user: DefaultUser }> & {
  <Name extends string, User = DefaultUser, Needs = unknown, P = unknown>(
    options: (AuthHocOptions<User, Needs> & NotComponent & { name: Name }) | Probe<P>,
    ...none: StepAside<P>
  ): Enhancer<Needs & AdminProp, Record<Name, SignedIn<User>>>;
  <User = DefaultUser, Needs = unknown, Name extends string | undefined = undefined, P = unknown>(
    options?: (AuthHocOptions<User, Needs> & NotComponent & { name?: Name }) | Probe<P>,
    ...none: StepAside<P>
  ): Enhancer<Needs & AdminProp, Named<Name, SignedIn<User>, { user: User }>>;
};

function checkOptions(options: AuthHocOptions<unknown, Props>): void {
  checkRules('authHoc', options);
  for (const key of ['pending', 'fallback', 'forbidden'] as const) {
    if (typeof options[key] !== 'function') continue;
    throw misuse('authHoc', `${key} to be a node`, options[key], `Write ${key}: <Notice />.`);
  }
  if (options.onDenied != null) assertFunction('authHoc', options.onDenied, 'onDenied: () => ...');
}

/** Renders its base, with `user` injected, only when allowed. The HOC form of `useAuth`. */
export const authHoc = ((...args: unknown[]) =>
  bareOrConfigured<AuthHocOptions<unknown, Props>>(args, (options) => {
    if (process.env.NODE_ENV !== 'production') checkOptions(options);
    const { name } = options;

    // A boundary, not a step: the state of enhancers further in must go when the base does.
    return (Base: AnyComponent) =>
      boundary('authHoc', Base, function Guarded(props, ref) {
        const { auth, key, standIn } = useGuard(options, props, props.admin);
        const injected = name ? { [name]: auth } : { user: auth.user };
        return standIn ?? renderBase(Base, { ...props, ...injected, key }, ref);
      });
  })) as AuthHoc;
