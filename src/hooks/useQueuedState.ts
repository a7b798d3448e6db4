'use client';
import { useCallback, useReducer, useRef } from 'react';

/**
 * `useReducer` with the timing of a class: `apply` runs only in the render that follows, and so
 * sees that render's props.
 */
export function useQueuedState<State, Update>(
  apply: (state: State, update: Update) => State,
  initialize: () => State,
): [State, (update: Update) => void] {
  const isEnqueuing = useRef(false);
  // Outside a batch, React 16 and 17 render before `dispatch` returns.
  isEnqueuing.current = false;

  const [state, dispatch] = useReducer(
    (current: State, update: Update): State => {
      // React 16 and 17 try an update at once, to skip the render if it changes nothing. A copy
      // counts as a change, and is thrown away because each render brings a new reducer.
      return isEnqueuing.current ? { ...current } : apply(current, update);
    },
    undefined,
    initialize,
  );

  const enqueue = useCallback((update: Update) => {
    isEnqueuing.current = true;
    dispatch(update);
    isEnqueuing.current = false;
  }, []);
  return [state, enqueue];
}
