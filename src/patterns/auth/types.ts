/** Describe your users by adding to this interface, in `declare module 'enfold'`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- for users to fill
export interface AuthUser {}

/** Add `store: typeof auth` to this interface, in `declare module 'enfold'`, to type `signIn`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- for users to fill
export interface RegisteredAuth {}

type SignInArgs = RegisteredAuth extends { store: { signIn: (...args: infer Args) => unknown } }
  ? Args
  : unknown[];

type StoreUser = RegisteredAuth extends { store: AuthStore<infer User, never> }
  ? User
  : UndescribedUser;

type UndescribedUser = {
  id?: string | number;
  roles?: readonly string[];
  [field: string]: unknown;
};

/** The user's type wherever no type argument gives it. */
export type DefaultUser = [keyof AuthUser] extends [never] ? StoreUser : AuthUser;

export type AuthStatus = 'loading' | 'signedOut' | 'signedIn' | 'error';

export type AuthState<User = DefaultUser> = {
  /** Why loading the user, signing in, signing out or refreshing last failed. */
  error: Error | null;
} & ({ status: 'signedIn'; user: User } | { status: Exclude<AuthStatus, 'signedIn'>; user: null });

export interface AuthActions<Args extends unknown[] = unknown[]> {
  /** Resolves whether it worked. A failure does not reject: it goes to `error`. */
  signIn: (...args: Args) => Promise<boolean>;
  /** Resolves whether your own `signOut` worked. */
  signOut: () => Promise<boolean>;
}

export interface AuthOptions<User = DefaultUser> {
  /** Must be one of `user.roles`. */
  role?: string;
  /** Must hold as well. One that throws or returns a promise denies. */
  allow?: (user: User) => boolean;
}

export type AuthValue<User = DefaultUser> = AuthState<User> &
  Pick<AuthStore<User, SignInArgs>, 'signIn' | 'signOut'> & {
    allowed: boolean;
    /** True from a call of `signIn` until its user, or its failure, is known. */
    signingIn: boolean;
  };

type Awaitable<T> = T | PromiseLike<T>;

export interface AuthConfig<User = DefaultUser, Args extends unknown[] = unknown[]> {
  /** Who is signed in. Nothing, or a failure with the status 401, means nobody. */
  getUser: () => Awaitable<User | null | undefined>;
  /** Rejects to refuse. Unless it resolves a user with an `id`, `getUser` is asked next. */
  signIn?: (...args: Args) => unknown;
  /** Ends the session and drops the token. It may run more than once. */
  signOut?: () => unknown;
  /**
   * Renews the session after a 401. Resolving `false` signs out, and so does rejecting, unless
   * that is for a network failure or a 5xx.
   */
  refresh?: (context: { signal: AbortSignal }) => unknown;
  /** Asked before each request, for `Authorization: Bearer`. Default: cookies alone. */
  getToken?: () => Awaitable<string | null | undefined>;
  /** The origins besides the page's that get credentials. Default: none. */
  origins?: readonly string[];
  /** The name under which tabs share signing in and out, or `false`. Default: `'enfold.auth'`. */
  channel?: string | false;
}

export interface AuthStore<
  User = DefaultUser,
  Args extends unknown[] = unknown[],
> extends AuthActions<Args> {
  /** `fetch` with credentials, which refreshes the session on a 401 and tries once more. */
  fetch: (input: RequestInfo | URL, init?: RequestInit) => Promise<Response>;
  getState: () => AuthState<User>;
  /** Calls `listener` after each change. Returns the function that unsubscribes. */
  subscribe: (listener: (state: AuthState<User>) => void) => () => void;
  /** Asks `getUser` again, without going back to `loading`. */
  reload: () => Promise<void>;
}
