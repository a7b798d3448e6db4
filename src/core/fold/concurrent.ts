'use client';
// Which render a handler sees. From React 18 on a draft may wait, as in a suspended transition, and
// never be shown. So it counts only while React is working on it, and React does not say when.
import { useSyncExternalStore } from '../react/hooks.js';
import { isCurrent } from '../react/turn.js';
import { isReact18 } from '../react/version.js';
import type { Instance, Render } from './render.js';

/**
 * The draft in the turn that made it, and later the render on screen. That is wrong if React only
 * paused, and a child calls the handler as the same render goes on. The two below put it right.
 */
export function currentRender({ draft, committed }: Instance): Render | undefined {
  if (!draft || draft === committed || !isReact18) return draft;
  draft.plan.isCalledEarly = true;
  if (!committed || isCurrent(draft.turn)) return draft;
  draft.isPassedOver = true;
  return committed;
}

export const needsGuard = ({ plan, inbox }: Render): boolean =>
  plan.isCalledEarly && !!inbox.instance.committed;

const subscribe = () => (): void => {};

/**
 * Keeps a draft that was passed over off the screen. Before React commits a render that it paused
 * it reads every store again, and if one has changed it does the render over, without pausing.
 */
export function useGuard(render: Render): void {
  let isRendered = false;
  const isTorn = (): boolean =>
    isRendered && !!render.isPassedOver && render.inbox.instance.committed !== render;
  useSyncExternalStore?.(subscribe, isTorn, isTorn);
  isRendered = true;
}

/** An insertion effect may not ask for a render at once. */
function renderSoon(instance: Instance): void {
  Promise.resolve().then(() => instance.dispatch());
}

export function markCommitted(render: Render): void {
  const { instance } = render.inbox;
  instance.committed = render;
  // No guard was there yet, so render once more.
  if (render.isPassedOver) renderSoon(instance);
}
