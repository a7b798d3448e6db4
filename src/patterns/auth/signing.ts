import { asError } from '../../core/errors/asError.js';
import { refusal } from '../../core/errors/misuse.js';
import type { CurrentUser } from './currentUser.js';
import type { TabEvent } from './tabs.js';
import type { AuthConfig } from './types.js';

interface Parts<User> {
  user: CurrentUser<User>;
  endSession: () => void;
  tellTabs: (event: TabEvent) => void;
}

/** Signing in and out, here and in other tabs. Whenever the two overlap, signing out wins. */
export interface Signing<Args> {
  signIn: (args: Args) => Promise<boolean>;
  signOut: (error?: Error) => Promise<boolean>;
  /** The server has refused the session for good. */
  expire: (error?: Error) => void;
  /** Does what another tab has done. */
  follow: (event: unknown) => void;
  /** A sign-in or a refresh that a sign-out overtook has left credentials behind. */
  dropLateCredentials: () => Promise<void>;
  /** Whether the app's `signIn` is running. */
  isChecking: () => boolean;
}

export function createSigning<User, Args extends unknown[]>(
  config: AuthConfig<User, Args>,
  { user, endSession, tellTabs }: Parts<User>,
): Signing<Args> {
  let checking = 0;
  let dropping = false;
  let signOuts = 0;

  function forgetUser(error?: Error): void {
    endSession();
    user.set(null, error);
  }

  async function dropCredentials(): Promise<boolean> {
    try {
      await config.signOut?.();
      return true;
    } catch (thrown) {
      const state = user.getState();
      if (!state.user && !state.error) user.setError(asError(thrown));
      return false;
    }
  }

  async function dropLateCredentials(): Promise<void> {
    if (user.isNobody() && !checking) await dropCredentials();
  }

  async function signOut(error?: Error): Promise<boolean> {
    signOuts++;
    // An API client calls this for every 401, perhaps also for that of its own logout request.
    if (dropping && user.isNobody()) return true;
    dropping = true;
    tellTabs('signOut');
    forgetUser(error);
    const worked = await dropCredentials();
    dropping = false;
    return worked;
  }

  async function signIn(args: Args): Promise<boolean> {
    const signOutsBefore = signOuts;
    let result: unknown;
    user.setError(null);
    checking++;
    try {
      if (!config.signIn) throw refusal('auth.signIn');
      result = await config.signIn(...args);
    } catch (thrown) {
      if (signOuts === signOutsBefore) user.setError(asError(thrown));
      return false;
    } finally {
      checking--;
    }
    if (signOuts !== signOutsBefore) {
      await dropLateCredentials();
      return false;
    }
    endSession();
    tellTabs('signIn');
    if (!result || (result as { id?: unknown }).id == null) await user.ask({ keepUser: false });
    else user.set(result as User);
    return !!user.getState().user;
  }

  async function followSignOut(): Promise<void> {
    signOuts++;
    forgetUser();
    // A token in memory or in sessionStorage is out of the other tab's reach.
    const token = await Promise.resolve()
      .then(config.getToken)
      .catch(() => null);
    if (token) await dropLateCredentials();
  }

  return {
    signIn,
    signOut,
    dropLateCredentials,
    isChecking: () => checking > 0,
    expire(error) {
      // A visitor who never was signed in here must not sign the other tabs out.
      if (user.getState().user) signOut(error);
      else forgetUser();
    },
    follow(event) {
      if (event === 'signOut') followSignOut();
      if (event === 'signIn') {
        endSession();
        user.ask({ keepUser: false });
      }
    },
  };
}
