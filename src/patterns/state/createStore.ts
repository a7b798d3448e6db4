import { resolve } from '../../core/values/resolve.js';

/** Takes a value or an updater, and a callback that runs once after the commit. */
export type SetValue<T> = (next: T | ((current: T) => T), callback?: () => void) => void;

/** How a hook presents a state: given the actions, a function from a value to the hook's object. */
export type Present<T, Result> = (setValue: SetValue<T>, reset: () => void) => (value: T) => Result;

/** What React keeps. Each render sees only the updates that are part of it. */
export interface Snapshot<T, Result> {
  readonly store: Store<T, Result>;
  /** The value, unless the state is controlled. */
  readonly own: T;
  /** The number of the last request to the owner that is part of this snapshot. */
  readonly request: number;
  /** The setter's callbacks. Each is taken out as it runs, because React may repeat an effect. */
  readonly waiting: readonly { callback?: () => void }[];
}

/** What the store needs to know of a render. */
interface Render<T, Result> {
  value: T;
  result: Result;
  controlled: boolean;
  onChange: ((value: T) => void) | undefined;
  request: number;
  update: (change: (snapshot: Snapshot<T, Result>) => Snapshot<T, Result>) => void;
}

/** What all renders of a component share. */
interface Store<T, Result> {
  /** The value on screen. */
  value: T;
  /** The hook's object on screen, from the first render on. */
  result: Result | undefined;
  resultOf: (value: T) => Result;
  commit: (render: Render<T, Result>) => void;
}

export function createStore<T, Result>(initial: T, present: Present<T, Result>): Store<T, Result> {
  // Copied from the last commit. To keep each render's object alive is measurably slower.
  let controlled = false;
  let onChange: Render<T, Result>['onChange'];
  let update: Render<T, Result>['update'];

  /** The value after all calls of the setter so far, rendered or not. */
  let ahead = initial;
  /** How many times the owner of a controlled value has been asked for a change. */
  let requests = 0;
  /** Whether the last commit came ahead of such a request, which waits in a transition. */
  let overtaken = false;

  function commit(render: Render<T, Result>): void {
    // A controlled value starts from its owner's again, which forgets a change that was refused.
    if (render.controlled || controlled) ahead = render.value;
    overtaken = render.request !== requests;
    ({ controlled, onChange, update } = render);
    store.value = render.value;
    store.result = render.result;
  }

  const setValue: SetValue<T> = (next, callback) => {
    const before = ahead;
    const after = resolve(next, before);
    // To stay at the value on screen is a change while the owner is on its way to another.
    const changed = overtaken || !Object.is(before, after);
    ahead = after;
    overtaken = false;

    if (!controlled) {
      update((snapshot) => {
        // React has another value than ours only when it puts this update ahead of a transition's.
        const own = Object.is(snapshot.own, before) ? after : resolve(next, snapshot.own);
        return Object.is(snapshot.own, own) ? snapshot : { ...snapshot, own };
      });
    }

    // Outside a batch, React 16 and 17 have rendered by now, and an effect may have set a newer
    // value and reported it. The last report must be the true one.
    if (changed && onChange && Object.is(ahead, after)) onChange(after);

    // Brings a commit, even if the owner ignores the change.
    if (changed && controlled) {
      const request = ++requests;
      update((snapshot) => ({ ...snapshot, request }));
    }

    if (typeof callback === 'function') {
      const entry = { callback };
      update((snapshot) => ({
        ...snapshot,
        waiting: [...snapshot.waiting.filter((earlier) => earlier.callback), entry],
      }));
    }
  };

  const resultOf = present(setValue, () => setValue(() => initial));
  const store: Store<T, Result> = { value: initial, result: undefined, resultOf, commit };
  return store;
}
