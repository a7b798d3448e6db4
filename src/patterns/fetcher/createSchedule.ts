import type { Snapshot } from './snapshot.js';
import { startTimer } from './startTimer.js';

/** Waits for a reason to refetch, and returns what ends the wait. */
export type Schedule = (
  snapshot: Snapshot<unknown>,
  interval: number | false | null | undefined,
  onFocus: number | boolean | undefined,
  onReconnect: boolean | undefined,
) => (() => void) | undefined;

/** Polls, and refetches on focus and on reconnection. Remembers what must outlast one wait. */
export function createSchedule(refetch: () => void): Schedule {
  let followedArgs: unknown[] | undefined;
  /** When the pause before the next poll began. */
  let pauseStart = Infinity;
  let lastFocus = -Infinity;
  let wasOffline = false;

  return ({ error, lastArgs, holdOff = 0 }, interval, onFocus, onReconnect) => {
    if (!interval || lastArgs !== followedArgs) pauseStart = Infinity;
    if (lastArgs !== followedArgs) wasOffline = false;
    followedArgs = lastArgs;
    const wantsFocus = onFocus || onFocus === 0;
    if (!interval && !wantsFocus && !onReconnect) return;

    // Not `window`: React Native's has no events, and a bare jsdom may have set none.
    const page = typeof document === 'undefined' ? null : document.defaultView;
    const isHidden = (): boolean => !!page && document.visibilityState === 'hidden';
    const isOffline = (): boolean => !!page && !page.navigator.onLine;
    let isPollDue = false;

    function handleOnline(): void {
      if (onReconnect && lastArgs) refetch();
    }
    /** Makes up for an `online` that a hidden `<Activity>` missed, and for a hidden tab's poll. */
    function catchUp(): void {
      if (isOffline()) wasOffline = true;
      else if (wasOffline && error) handleOnline();
      if (isPollDue && !isHidden()) refetch();
    }
    function handleFocus(): void {
      catchUp();
      const isTooSoon = onFocus !== true && Math.abs(Date.now() - lastFocus) < Number(onFocus);
      if (!wantsFocus || !lastArgs || isTooSoon || isHidden()) return;
      lastFocus = Date.now();
      refetch();
    }
    function poll(): void {
      isPollDue = true;
      catchUp();
    }
    function listen(method: 'addEventListener' | 'removeEventListener'): void {
      if (!page) return;
      document[method]('visibilitychange', handleFocus);
      page[method]('focus', handleFocus);
      page[method]('online', handleOnline);
    }

    // The smaller of the two is also right if the clock was set back.
    if (interval) pauseStart = Math.min(pauseStart, Date.now());
    const stopTimer =
      interval && startTimer(poll, pauseStart + Math.max(interval, holdOff) - Date.now());
    listen('addEventListener');
    catchUp();
    return () => {
      if (stopTimer) stopTimer();
      listen('removeEventListener');
    };
  };
}
