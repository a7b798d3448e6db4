import { misuse } from '../../core/misuse.js';
import { shallowEqual } from '../../core/shallowEqual.js';
import { createAuthFetch } from './authFetch.js';
import { checkConfig } from './checkConfig.js';
import { createSession } from './session.js';
import type { Session } from './session.js';
import { asError, LOADING, stateOf } from './state.js';
import { connectTabs } from './tabs.js';
import type { AuthConfig, AuthState, AuthStore } from './types.js';

/**
 * A store of who is signed in, for `<AuthProvider auth>` and for code outside React. It keeps no
 * token, and first calls `getUser` when its state is read or subscribed to.
 */
export function createAuth<User extends object, Args extends unknown[] = []>(
  config: AuthConfig<User, Args>,
): AuthStore<User, Args> {
  if (process.env.NODE_ENV !== 'production') checkConfig(config);
  const listeners = new Set<(state: AuthState<User>) => void>();
  let state: AuthState<User> = LOADING;
  let session: Session | undefined;
  /** The one call of `getUser` whose answer still counts. */
  let asking: object | undefined;
  let signingIn = 0;
  let signOuts = 0;

  function set(next: AuthState<User>): void {
    if (shallowEqual(state, next)) return;
    state = next;
    for (const listener of [...listeners]) listener(state);
  }

  /** Disowns whatever is still under way for the last user. */
  function endSession(): void {
    session?.end();
    session = asking = undefined;
  }

  /** `keepUser` says whether the user that we have outlasts a failure to ask. */
  async function loadUser(keepUser?: boolean): Promise<void> {
    const question = (asking = {});
    let user: User | null | undefined;
    let error: (Error & { status?: number; response?: { status?: number } }) | undefined;
    try {
      // Never during the call, which may come from a render.
      user = await Promise.resolve().then(() => config.getUser());
    } catch (thrown) {
      error = asError(thrown);
    }
    if (asking !== question) return;
    asking = undefined;
    if (error && (error.response ?? error).status !== 401) {
      const kept = keepUser && state.user;
      return set(kept ? stateOf(kept, error) : { status: 'error', user: null, error });
    }
    // The first answer must not hide a sign-in that failed meanwhile.
    set(stateOf(user, !user && state.status === 'loading' ? state.error : null));
  }

  function getState(): AuthState<User> {
    if (state.status === 'loading' && !asking) loadUser();
    return state;
  }

  function forgetUser(error?: Error): void {
    endSession();
    set(stateOf<User>(null, error));
  }

  async function dropCredentials(): Promise<boolean> {
    try {
      await config.signOut?.();
      return true;
    } catch (thrown) {
      if (!state.user) set({ ...state, error: state.error ?? asError(thrown) });
      return false;
    }
  }

  /** A sign-in or a refresh that a sign-out overtook has left credentials behind. */
  const dropLateCredentials = (): unknown =>
    state.status === 'signedOut' && !signingIn && !asking && dropCredentials();

  function signOut(error?: Error): Promise<boolean> {
    signOuts++;
    tabs.tell('signOut');
    forgetUser(error);
    return dropCredentials();
  }

  async function signIn(args: Args): Promise<boolean> {
    const before = signOuts;
    let result: unknown;
    set({ ...state, error: null });
    signingIn++;
    try {
      result = await config.signIn?.(...args);
    } catch (thrown) {
      if (before === signOuts) set({ ...state, error: asError(thrown) });
      return false;
    } finally {
      signingIn--;
    }
    if (before !== signOuts) {
      await dropLateCredentials();
      return false;
    }
    endSession();
    tabs.tell('signIn');
    if ((result as { id?: unknown } | undefined)?.id == null) await loadUser();
    else set(stateOf(result as User));
    return !!state.user;
  }

  const tabs = connectTabs(config.channel ?? 'enfold.auth', async (message) => {
    if (message === 'signIn') {
      endSession();
      await loadUser();
    } else if (message === 'signOut') {
      signOuts++;
      forgetUser();
      // A token in memory or in sessionStorage is out of the other tab's reach.
      const token = Promise.resolve().then(config.getToken);
      if (await token.catch(() => null)) dropLateCredentials();
    }
  });

  const beginSession = (): Session =>
    createSession({
      refresh: config.refresh,
      // A 401 is an ordinary answer to a wrong password, and to a visitor who is signed out.
      mayRenew: () => !signingIn && (state.status !== 'signedOut' || !!asking),
      // A visitor who never was signed in here must not sign the other tabs out.
      onExpired: (error) => (state.user ? signOut(error) : forgetUser()),
      onLateRefresh: dropLateCredentials,
    });

  return {
    fetch: createAuthFetch(config, () => (session ??= beginSession()).takeTicket()),
    signIn(...args) {
      if (process.env.NODE_ENV !== 'production' && !config.signIn) {
        throw misuse('auth.signIn', 'a signIn function', undefined, 'Give one to createAuth.');
      }
      return signIn(args);
    },
    signOut: () => signOut(),
    reload: () => loadUser(true),
    getState,
    subscribe(listener) {
      // A function of its own, so that one listener can be subscribed twice.
      const entry: typeof listener = (current) => listener(current);
      listeners.add(entry);
      tabs.listen();
      getState();
      return () => {
        listeners.delete(entry);
        if (!listeners.size) tabs.stop();
      };
    },
  };
}
