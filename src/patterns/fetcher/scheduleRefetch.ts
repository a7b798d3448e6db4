/** `setTimeout` takes anything longer for no delay at all. */
const MAX_DELAY = 2 ** 31 - 1;

/**
 * Calls `refetch` after `delay`, on focus and on reconnection, as far as each is asked for.
 * A poll that falls due in a hidden tab waits until the tab shows. Returns the clean-up.
 */
export function scheduleRefetch(
  refetch: () => void,
  delay: number | false,
  onFocus?: boolean,
  onReconnect?: boolean,
): () => void {
  const page = typeof document === 'undefined' ? undefined : document;
  let overdue = false;

  const refetchIfVisible = (): void => {
    if (!(page && page.visibilityState === 'hidden') && (overdue || onFocus)) refetch();
  };
  const poll = (): void => {
    overdue = true;
    refetchIfVisible();
  };
  const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
    if (!page) return;
    page[method]('visibilitychange', refetchIfVisible);
    if (onFocus) window[method]('focus', refetchIfVisible);
    if (onReconnect) window[method]('online', refetch);
  };

  const timer = delay === false ? undefined : setTimeout(poll, Math.min(delay, MAX_DELAY));
  listen('addEventListener');
  return () => {
    clearTimeout(timer);
    listen('removeEventListener');
  };
}
