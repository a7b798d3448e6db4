import { asError } from '../../core/errors/asError.js';
import { misuse, refusal } from '../../core/errors/misuse.js';
import { whileBusy } from './busy.js';
import { createObservable } from './observable.js';
import type { Settable } from './observable.js';
import { createProgress, progressOf, runSignOut } from './progress.js';
import type { Progress } from './progress.js';
import type { AuthActions } from './types.js';

type Action<Result = unknown> = (...args: unknown[]) => Result;

/** The provider's props: a store, or the functions of the app's auth library. */
export interface ActionSource {
  auth?: AuthActions;
  signIn?: Action;
  signOut?: Action;
}

export interface ProviderActions {
  actions: AuthActions;
  /** For a source that does not report its own. */
  progress: Progress;
  /** Why the last call of the library failed. */
  failure: Settable<Error | null>;
}

/** The `signIn` and `signOut` of `useAuth`. They call whatever the provider was last given. */
export function createProviderActions(source: { readonly current: ActionSource }): ProviderActions {
  const progress = createProgress();
  const failure = createObservable<Error | null>(null);

  async function attempt(call: () => unknown): Promise<boolean> {
    failure.set(null);
    try {
      await call();
      return true;
    } catch (thrown) {
      failure.set(asError(thrown));
      return false;
    }
  }

  function fromLibrary(name: keyof AuthActions): Action {
    const action = source.current[name];
    if (action) return action;
    if (process.env.NODE_ENV !== 'production') {
      throw misuse(name, `a ${name} prop on <AuthProvider>`, action, 'Pass yours there.');
    }
    return () => Promise.reject(refusal(name));
  }

  function signIn(...args: unknown[]): Promise<boolean> {
    const { auth } = source.current;
    if (auth && progressOf(auth)) return auth.signIn(...args);
    if (auth) return whileBusy(progress.signingIn, () => auth.signIn(...args));
    const action = fromLibrary('signIn');
    return whileBusy(progress.signingIn, () => attempt(() => action(...args)));
  }

  function signOut(): Promise<boolean> {
    const { auth } = source.current;
    if (auth && progressOf(auth)) return auth.signOut();
    if (auth) return runSignOut(() => auth.signOut(), progress.signingOut);
    const action = fromLibrary('signOut');
    return attempt(() => runSignOut(action, progress.signingOut));
  }

  return { actions: { signIn, signOut }, progress, failure };
}
