'use client';
import { useMemo, useState } from 'react';
import { useAfterCommit } from '../../core/react/effects.js';
import { resolve } from '../../core/values/resolve.js';
import { useLatest } from '../../core/react/useLatest.js';
import { useControlWarning } from './useControlWarning.js';

/** Takes a value or an updater, and a callback that runs once after the commit. */
export type SetValue<T> = (next: T | ((current: T) => T), callback?: () => void) => void;

export interface StateOptions<T> {
  /** Makes the state controlled: it shows this value, `null` included, and only asks for changes. */
  value?: T;
  /** Called by the setter, once for each real change. */
  onChange?: (value: T) => void;
}

export interface StateValue<T> {
  value: T;
  setValue: SetValue<T>;
  /** Goes back to the initial value. */
  reset: () => void;
}

interface Request {
  callback?: () => void;
}

/** A value and its setter, controlled or not. A function as `initial` is called once. */
export function useStateValue<T>(
  initial: T | (() => T),
  options: StateOptions<T> = {},
): StateValue<T> {
  const [own, setOwn] = useState(initial);
  const [requests, setRequests] = useState<Request[]>([]);
  const controlled = options.value !== undefined;
  const value = controlled ? (options.value as T) : own;
  const latest = useLatest({ controlled, ahead: value, onChange: options.onChange });
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a build
  if (process.env.NODE_ENV !== 'production') useControlWarning(controlled);

  const [self] = useState(() => {
    const setValue: SetValue<T> = (next, callback) => {
      const { controlled, onChange } = latest.current;
      // A controlled value starts from its owner's again with every commit.
      const keeper: { ahead: T } = controlled ? latest.current : self;
      const before = keeper.ahead;
      const after = (keeper.ahead = resolve(next, before));
      const changed = !Object.is(before, after);
      // React has another value than ours only when it puts this update ahead of a transition's.
      if (!controlled)
        setOwn((current) => (Object.is(current, before) ? after : resolve(next, current)));
      // Outside a batch, React 16 and 17 have rendered by now, and an effect may have set a newer
      // value and reported it. The last report must be the true one.
      if (changed && onChange && Object.is(keeper.ahead, after)) onChange(after);
      // Asks for a commit, even if the owner of a controlled value ignores the change.
      if (callback || (changed && controlled)) {
        const request = { callback };
        setRequests((earlier) => [...earlier.filter((each) => each.callback), request]);
      }
    };
    return {
      /** The value after all calls of the setter so far, rendered or not. */
      ahead: own,
      setValue,
      reset: () => setValue(() => own),
    };
  });

  useAfterCommit(() => {
    for (const request of requests) {
      const { callback } = request;
      request.callback = undefined;
      if (typeof callback === 'function') callback();
    }
  });

  return useMemo(() => ({ value, setValue: self.setValue, reset: self.reset }), [value, self]);
}
