/**
 * Listens to `target` if it has events, which a media query in Safari before 14 has not. Returns
 * the function that stops.
 */
export function listen<Type extends Event>(
  target: Partial<EventTarget> | null | undefined,
  type: string,
  listener: (event: Type) => void,
): () => void {
  target?.addEventListener?.(type, listener as EventListener);
  return () => target?.removeEventListener?.(type, listener as EventListener);
}

/** A server has no `window`, and React Native's has no events. */
export const pageWindow = (): (Partial<EventTarget> & { navigation?: EventTarget }) | undefined =>
  typeof window === 'undefined' ? undefined : window;

/** Calls `listener` when the browser brings this page back from its back/forward cache. */
export const onRestore = (listener: () => void): (() => void) =>
  listen(pageWindow(), 'pageshow', (event: PageTransitionEvent) => {
    if (event.persisted) listener();
  });
