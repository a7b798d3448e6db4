'use client';
import { useEffect, useReducer, useState } from 'react';
import { useAfterCommit } from '../../core/react/hooks.js';
import { fromReact } from '../../core/react/fromReact.js';
import { hasActivity, isReact18 } from '../../core/react/version.js';
import type { Observable } from './observable.js';

/**
 * Not React's shim, which ignores the server's snapshot: it would show one visitor's user to the
 * next, and hydrate with another state than the server rendered.
 */
function useBeforeReact18<Value>(source: Observable<Value>, onServer: Value): Value {
  const [value, setValue] = useState(onServer);
  useAfterCommit(() => setValue(source.getState()), [source]);
  useEffect(() => {
    setValue(source.getState());
    return source.subscribe(setValue);
  }, [source]);
  return value;
}

function useFromReact18<Value>(source: Observable<Value>, onServer: Value): Value {
  const useSyncExternalStore = fromReact('useSyncExternalStore');
  return useSyncExternalStore(source.subscribe, source.getState, () => onServer);
}

/**
 * A hidden `<Activity>` ends React's subscription, and would come back showing a user who has
 * signed out since. Insertion effects are the only ones that it leaves running.
 */
function useAlsoWhileHidden<Value>(source: Observable<Value>, onServer: Value): Value {
  const useInsertionEffect = fromReact('useInsertionEffect');
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);
  useInsertionEffect(() => source.subscribe(renderAgain), [source]);
  return useFromReact18(source, onServer);
}

/**
 * The value of `source`, and `onServer` on a server and during hydration. Unlike React's own state,
 * a change shows at once when it is made in a transition or a form action.
 */
export const useObservable = hasActivity
  ? useAlsoWhileHidden
  : isReact18
    ? useFromReact18
    : useBeforeReact18;
