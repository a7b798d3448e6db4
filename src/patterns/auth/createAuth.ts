import { misuse } from '../../core/errors/misuse.js';
import { createAuthFetch } from './authFetch.js';
import { checkConfig } from './checkConfig.js';
import { createCurrentUser } from './currentUser.js';
import { createProgress, PROGRESS } from './progress.js';
import { createSessions } from './sessions.js';
import { createSigning } from './signing.js';
import { createTabs } from './tabs.js';
import type { AuthConfig, AuthStore } from './types.js';

const DEFAULT_CHANNEL = 'enfold.auth';

/**
 * A store of who is signed in, for `<AuthProvider auth>` and for code outside React. It keeps no
 * token, and first calls `getUser` when its state is read or subscribed to.
 */
export function createAuth<User extends object, Args extends unknown[] = []>(
  config: AuthConfig<User, Args>,
): AuthStore<User, Args> {
  if (process.env.NODE_ENV !== 'production') checkConfig(config);
  const { channel = DEFAULT_CHANNEL } = config;

  const progress = createProgress();
  const session = createSessions({
    refresh: config.refresh,
    lockName: `enfold refresh ${channel || DEFAULT_CHANNEL}`,
    // A 401 is an ordinary answer to a wrong password, and to a visitor who is signed out.
    mayRenew: (): boolean => !signing.isChecking() && !user.isNobody(),
    onExpired: (error) => signing.expire(error),
    onLateRefresh: () => signing.dropLateCredentials(),
  });
  const user = createCurrentUser(config, session);
  const tabs = createTabs(channel, progress, (news) => signing.follow(news));
  const signing = createSigning(config, { user, session, tabs, progress });

  const store: AuthStore<User, Args> = {
    fetch: createAuthFetch(config, session.takeTicket),
    signIn(...args) {
      if (process.env.NODE_ENV !== 'production' && !config.signIn) {
        throw misuse('auth.signIn', 'a signIn function', undefined, 'Give one to createAuth.');
      }
      return signing.signIn(args);
    },
    signOut: () => signing.signOut(),
    reload: () => user.ask({ keepUser: true }),
    getState() {
      user.askOnce();
      return user.getState();
    },
    subscribe(listener) {
      const stops = [user.subscribe(listener), tabs.listen()];
      user.askOnce();
      return () => stops.forEach((stop) => stop());
    },
  };
  return Object.assign(store, { [PROGRESS]: progress });
}
