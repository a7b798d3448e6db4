'use client';
import { useImperativeHandle, useRef, useState } from 'react';
import { useAfterCommit } from '../core/react/hooks.js';
import { useUnmountFilter } from './useUnmountFilter.js';

export interface LifecycleCallbacks<Values> {
  onMount?: () => unknown;
  /** After every later render, with the `values` of the render before. */
  onUpdate?: (previous: Values) => unknown;
  onUnmount?: () => unknown;
}

/**
 * Calls back when a class's `componentDidMount`, `componentDidUpdate` and `componentWillUnmount`
 * would run. Each callback is that of the render on screen.
 */
export function useLifecycle<Values = undefined>(
  callbacks: LifecycleCallbacks<Values>,
  values?: Values,
): void {
  const render = { callbacks, values: values as Values };
  const shown = useRef(render);
  const filter = useUnmountFilter();

  // A ref is attached and detached with the layout effects, and does not warn on the server.
  const [onAttachOrDetach] = useState(() => (attached: typeof render | null): void => {
    if (attached) {
      shown.current = attached;
      attached.callbacks.onMount?.();
    } else {
      const { onMount, onUnmount } = shown.current.callbacks;
      if (onMount) onUnmount?.();
      else if (onUnmount) filter(onUnmount);
    }
  });
  // eslint-disable-next-line react-hooks/exhaustive-deps -- once for each mount
  useImperativeHandle(onAttachOrDetach, () => render, []);

  useAfterCommit(() => {
    const previous = shown.current;
    shown.current = render;
    // StrictMode and Suspense repeat the effects of a render, which is no update.
    if (previous !== render) callbacks.onUpdate?.(previous.values);
  });
}
