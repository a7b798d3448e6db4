import { listen, pageWindow } from '../../core/dom/page.js';

/** A submitted form starts its navigation in a later task. */
const FORM_DELAY = 100;
/** No event tells of a navigation that came to nothing: one answered 204, or cancelled. */
export const NAVIGATION_LIMIT = 30_000;

/**
 * Watches whether the page begins to leave. The function that it returns stops watching, and calls
 * `onStay` unless the page does leave: at once, if nothing suggests that it will.
 */
export function watchLeaving(): (onStay: () => void) => void {
  const page = pageWindow();
  let submitted = false;
  let leaving = false;
  const stops = [
    listen(page, 'formdata', () => (submitted = true)),
    listen(page, 'beforeunload', () => (leaving = true)),
    // For browsers that fire no `beforeunload`.
    listen(page?.navigation, 'navigate', (event: NavigateEvent) => {
      if (!event.destination.sameDocument) leaving = true;
    }),
  ];

  function conclude(onStay: () => void): void {
    for (const stop of stops) stop();
    if (leaving) setTimeout(onStay, NAVIGATION_LIMIT);
    else onStay();
  }

  return (onStay) => {
    if (submitted) setTimeout(() => conclude(onStay), FORM_DELAY);
    else conclude(onStay);
  };
}
