import { asError } from '../../core/errors/asError.js';
import { shallowEqual } from '../../core/values/shallowEqual.js';
import { statusOf } from './failures.js';
import { idOf } from './identity.js';
import { createObservable } from './observable.js';
import type { Observable } from './observable.js';
import type { Session } from './session.js';
import { LOADING, stateOf } from './state.js';
import type { AuthConfig, AuthState } from './types.js';

/** Who is signed in, as far as the store knows. */
export interface CurrentUser<User> extends Observable<AuthState<User>> {
  /** Asks `getUser`. `keepUser` says whether the user that we have outlasts a failure to ask. */
  ask: (options: { keepUser: boolean }) => Promise<void>;
  /** Asks, unless that has been done or the answer is known. */
  askOnce: () => void;
  /** Says who it is. An answer of `getUser` that is still to come no longer counts. */
  set: (user: User | null, error?: Error) => void;
  setError: (error: Error | null) => void;
  /** Signed out, and no answer is to come that could change it. */
  isNobody: () => boolean;
}

export function createCurrentUser<User>(
  config: Pick<AuthConfig<User>, 'getUser'>,
  session: Session,
): CurrentUser<User> {
  const { getState, set, subscribe } = createObservable<AuthState<User>>(LOADING, shallowEqual);
  /** The one call of `getUser` whose answer still counts. */
  let asking: object | undefined;

  async function ask({ keepUser }: { keepUser: boolean }): Promise<void> {
    const question = {};
    asking = question;
    let user: User | null | undefined;
    let error: Error | undefined;
    try {
      // Never during the call, which may come from a render.
      user = await Promise.resolve().then(() => config.getUser());
    } catch (thrown) {
      error = asError(thrown);
    }
    if (asking !== question) return;
    asking = undefined;

    const before = getState();
    // While a refresh is under way, a 401 is not the server's last word.
    if (error && (statusOf(error) !== 401 || session.isRefreshing())) {
      const kept = keepUser && before.user;
      set(kept ? stateOf(kept, error) : { status: 'error', user: null, error });
    } else {
      // One user's request must never be repeated in the name of the next.
      if (user && before.user && String(idOf(user)) !== String(idOf(before.user))) session.end();
      // The first answer must not hide a sign-in that failed meanwhile.
      set(stateOf(user, !user && before.status === 'loading' ? before.error : null));
    }
  }

  return {
    getState,
    subscribe,
    ask,
    askOnce() {
      if (getState().status === 'loading' && !asking) ask({ keepUser: false });
    },
    set(user, error) {
      asking = undefined;
      set(stateOf(user, error));
    },
    setError: (error) => set({ ...getState(), error }),
    isNobody: () => getState().status === 'signedOut' && !asking,
  };
}
