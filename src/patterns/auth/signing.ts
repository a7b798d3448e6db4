import { asError } from '../../core/errors/asError.js';
import { refusal } from '../../core/errors/misuse.js';
import { createBusy, whileBusy } from './busy.js';
import type { CurrentUser } from './currentUser.js';
import { runSignOut } from './progress.js';
import type { Progress } from './progress.js';
import type { Session } from './session.js';
import type { News, Tabs } from './tabs.js';
import type { AuthConfig } from './types.js';

interface Parts<User> {
  user: CurrentUser<User>;
  session: Session;
  tabs: Tabs;
  progress: Progress;
}

/** Signing in and out, here and elsewhere. Whenever the two overlap, signing out wins. */
export interface Signing<Args> {
  signIn: (args: Args) => Promise<boolean>;
  signOut: (error?: Error) => Promise<boolean>;
  /** The server has refused the session for good. */
  expire: (error?: Error) => void;
  /** Catches up with what happened outside this page. */
  follow: (news: News) => void;
  /** A sign-in or a refresh that a sign-out overtook has left credentials behind. */
  dropLateCredentials: () => Promise<void>;
  /** Whether the app's `signIn` is running. */
  isChecking: () => boolean;
}

/** Not by `sub` or `uid`: a reply with a token in it often has those, and is no user. */
const isUser = <User>(result: unknown): result is User =>
  (result as { id?: unknown } | null | undefined)?.id != null;

export function createSigning<User, Args extends unknown[]>(
  config: AuthConfig<User, Args>,
  { user, session, tabs, progress }: Parts<User>,
): Signing<Args> {
  /** The app's `signIn` is running. */
  const checking = createBusy();
  /** The store's `signOut` is running. */
  const dropping = createBusy();
  /** This tab's share of `signingOut`. Two tabs that waited for the whole would wait for each other. */
  const logout = createBusy();
  let signOuts = 0;

  function forgetUser(error?: Error): void {
    session.end();
    user.set(null, error);
  }

  async function dropCredentials(): Promise<boolean> {
    try {
      await runSignOut(() => config.signOut?.(), progress.signingOut, logout);
      return true;
    } catch (thrown) {
      const state = user.getState();
      if (!state.user && !state.error) user.setError(asError(thrown));
      return false;
    }
  }

  async function dropLateCredentials(): Promise<void> {
    if (user.isNobody() && !checking.getState()) await dropCredentials();
  }

  async function signOut(error?: Error): Promise<boolean> {
    signOuts++;
    // An API client calls this for every 401, perhaps also for that of its own logout request.
    if (dropping.getState() && user.isNobody()) return true;
    return whileBusy(dropping, () => {
      // Begun before anyone hears that the user is gone, so that no guard redirects in between.
      const end = progress.signingOut.begin();
      try {
        forgetUser(error);
        return dropCredentials();
      } finally {
        end();
        // Last, when it is known whether there is a logout for them to wait for.
        tabs.tellSignOut(logout);
      }
    });
  }

  async function signIn(args: Args): Promise<boolean> {
    const signOutsBefore = signOuts;
    let result: unknown;
    user.setError(null);
    try {
      result = await whileBusy(checking, () => {
        if (!config.signIn) throw refusal('auth.signIn');
        return config.signIn(...args);
      });
    } catch (thrown) {
      if (signOuts === signOutsBefore) user.setError(asError(thrown));
      return false;
    }
    if (signOuts !== signOutsBefore) {
      await dropLateCredentials();
      return false;
    }
    session.end();
    tabs.tellSignIn();
    if (isUser<User>(result)) user.set(result);
    else await user.ask({ keepUser: false });
    if (!user.getState().user) return false;
    // A logout that never answered must not silence the guards for the next user.
    for (const busy of [progress.signingOut, dropping, logout]) busy.endAll();
    return true;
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
    signIn: (args) => whileBusy(progress.signingIn, () => signIn(args)),
    signOut,
    dropLateCredentials,
    isChecking: checking.getState,
    expire(error) {
      // A visitor who never was signed in here must not sign the other tabs out.
      if (user.getState().user) signOut(error);
      else forgetUser();
    },
    follow(news) {
      if (news === 'signOut') {
        whileBusy(progress.signingOut, followSignOut);
      } else {
        session.end();
        user.ask({ keepUser: news === 'restored' });
      }
    },
  };
}
