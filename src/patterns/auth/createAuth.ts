import { asError } from '../../core/errors/asError.js';
import { misuse } from '../../core/errors/misuse.js';
import { shallowEqual } from '../../core/values/shallowEqual.js';
import { createAuthFetch } from './authFetch.js';
import type { Ticket } from './authFetch.js';
import { checkConfig } from './checkConfig.js';
import { createSession } from './session.js';
import { LOADING, stateOf } from './state.js';
import { openChannel } from './tabs.js';
import type { AuthConfig, AuthState, AuthStore } from './types.js';

/**
 * A store of who is signed in, for `<AuthProvider auth>` and for code outside React. It keeps no
 * token, and first calls `getUser` when its state is read or subscribed to.
 */
export function createAuth<User extends object, Args extends unknown[] = []>(
  config: AuthConfig<User, Args>,
): AuthStore<User, Args> {
  if (process.env.NODE_ENV !== 'production') checkConfig(config);
  const { channel: channelName = 'enfold.auth', getToken } = config;
  const listeners = new Set<(state: AuthState<User>) => void>();
  let state: AuthState<User> = LOADING;
  let channel: BroadcastChannel | undefined;
  let session: AbortController | undefined;
  let takeTicket: () => Ticket;
  /** The one call of `getUser` whose answer still counts. */
  let asking: object | undefined;
  let signingIn = 0;
  let signingOut = false;
  let signOuts = 0;

  function set(next: AuthState<User>): void {
    if (shallowEqual(state, next)) return;
    state = next;
    for (const listener of [...listeners]) listener(state);
  }

  /** Disowns whatever is still under way for the last user. */
  function endSession(): void {
    if (session) session.abort();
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
    if (error && (error.response || error).status !== 401) {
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

  function tellTabs(message: 'signIn' | 'signOut'): void {
    // A channel does not hear itself, but would hear a second one.
    const line = channel || openChannel(channelName);
    if (line) line.postMessage(message);
    if (line && !channel) line.close();
  }

  function forgetUser(error?: Error): void {
    endSession();
    set(stateOf<User>(null, error));
  }

  async function dropCredentials(): Promise<boolean> {
    try {
      if (config.signOut) await config.signOut();
      return true;
    } catch (thrown) {
      if (!state.user) set({ ...state, error: state.error || asError(thrown) });
      return false;
    }
  }

  /** A sign-in or a refresh that a sign-out overtook has left credentials behind. */
  const dropLateCredentials = (): unknown =>
    state.status === 'signedOut' && !signingIn && !asking && dropCredentials();

  async function signOut(error?: Error): Promise<boolean> {
    signOuts++;
    // An API client calls this for every 401, perhaps also for that of its own logout request.
    if (signingOut && state.status === 'signedOut' && !asking) return true;
    signingOut = true;
    tellTabs('signOut');
    forgetUser(error);
    return dropCredentials().finally(() => (signingOut = false));
  }

  async function signIn(args: Args): Promise<boolean> {
    const before = signOuts;
    let result: unknown;
    set({ ...state, error: null });
    signingIn++;
    try {
      result = await (config.signIn as (...args: Args) => unknown)(...args);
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
    tellTabs('signIn');
    if (!result || (result as { id?: unknown }).id == null) await loadUser();
    else set(stateOf(result as User));
    return !!state.user;
  }

  function hearTab({ data }: MessageEvent): void {
    if (data === 'signIn') {
      endSession();
      loadUser();
    } else if (data === 'signOut') {
      signOuts++;
      forgetUser();
      // A token in memory or in sessionStorage is out of the other tab's reach.
      const token = Promise.resolve().then(getToken);
      token.then(
        (held) => held && dropLateCredentials(),
        () => {},
      );
    }
  }

  function beginSession(): void {
    // A 401 is an ordinary answer to a wrong password, and to a visitor who is signed out.
    const mayRenew = (): boolean => !signingIn && (state.status !== 'signedOut' || !!asking);
    // A visitor who never was signed in here must not sign the other tabs out.
    const onExpired = (error?: Error): unknown => (state.user ? signOut(error) : forgetUser());
    session = new AbortController();
    takeTicket = createSession(
      session.signal,
      config.refresh,
      mayRenew,
      onExpired,
      dropLateCredentials,
    );
  }

  return {
    fetch: createAuthFetch(config, () => {
      if (!session) beginSession();
      return takeTicket();
    }),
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
      if (!channel) channel = openChannel(channelName);
      if (channel) channel.onmessage = hearTab;
      getState();
      return () => {
        listeners.delete(entry);
        if (listeners.size || !channel) return;
        channel.close();
        channel = undefined;
      };
    },
  };
}
