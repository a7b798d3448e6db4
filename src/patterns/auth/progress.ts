import { createBusy } from './busy.js';
import type { Busy } from './busy.js';
import { isThenable } from '../../core/values/isThenable.js';
import { watchLeaving } from './leaving.js';

/** What is under way, beside the state that says who is signed in. */
export interface Progress {
  signingIn: Busy;
  /** Guards call no `onDenied` meanwhile: its redirect would cancel the way to the logout. */
  signingOut: Busy;
}

/** Where a store keeps its {@link Progress} for the provider, which may be of another copy of us. */
export const PROGRESS = /* @__PURE__ */ Symbol.for('enfold.auth.progress');

export const createProgress = (): Progress => ({
  signingIn: createBusy(),
  signingOut: createBusy(),
});

/** Nothing for a store that an app wrote itself. */
export const progressOf = (store: object | undefined): Progress | undefined =>
  (store as { [PROGRESS]?: Progress } | undefined)?.[PROGRESS];

/**
 * Calls the app's `signOut`, and is `busy` until that has settled and the page has stayed:
 * `location.assign('/logout')` returns long before the server has heard of it.
 */
export async function runSignOut<Result>(
  signOut: () => Result | Promise<Result>,
  ...busy: Busy[]
): Promise<Result> {
  const ends = busy.map((each) => each.begin());
  const unlessLeaving = watchLeaving();
  try {
    const result = signOut();
    return isThenable(result) ? await result : result;
  } finally {
    unlessLeaving(() => ends.forEach((end) => end()));
  }
}
