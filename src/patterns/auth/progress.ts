import { createBusy } from './busy.js';
import type { Busy } from './busy.js';
import { isThenable } from './isThenable.js';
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
 * Calls the app's `signOut`. The sign-out lasts until that has settled and the page has stayed:
 * `location.assign('/logout')` returns long before the server has heard of it.
 */
export async function runSignOut<Result>(
  { signingOut }: Progress,
  signOut: () => Result | Promise<Result>,
): Promise<Result> {
  const end = signingOut.begin();
  const unlessLeaving = watchLeaving();
  try {
    const result = signOut();
    return isThenable(result) ? await result : result;
  } finally {
    unlessLeaving(end);
  }
}
