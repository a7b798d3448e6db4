'use client';
// Which render a handler sees. From React 18 on a draft may wait, as in a suspended transition, and
// never be shown. So it counts only while React is working on it, and React does not say when.
import { useSyncExternalStore } from '../react/effects.js';
import { shared } from '../react/shared.js';
import { isReact18 } from '../react/version.js';
import type { Instance, Plan, Render } from './render.js';

const notes = /* @__PURE__ */ shared('renders', () => ({
  /** Drafts in place of which a handler was given the render on screen. */
  passedOver: new WeakSet<Render>(),
  /** Plans whose handlers have been called ahead of a commit. */
  calledEarly: new WeakSet<Plan>(),
  turn: undefined as { event: unknown } | undefined,
}));

/** An object that is replaced when the running script ends, and when a DOM event starts or ends. */
export function currentTurn(): object {
  // Only under a test's `act` can an event follow a paused render in the same script.
  const event = process.env.NODE_ENV !== 'production' && globalThis.event;
  if (!notes.turn || notes.turn.event !== event) {
    notes.turn = { event };
    Promise.resolve().then(() => (notes.turn = undefined));
  }
  return notes.turn;
}

/**
 * The draft in the turn that made it, and later the render on screen. That is wrong if React only
 * paused, and a child calls the handler as the same render goes on. The two below put it right.
 */
export function currentRender(instance: Instance): Render {
  const draft = instance.draft as Render;
  const { committed } = instance;
  if (draft === committed || !isReact18) return draft;
  notes.calledEarly.add(draft.plan);
  if (!committed || instance.turn === currentTurn()) return draft;
  notes.passedOver.add(draft);
  return committed;
}

export const needsGuard = ({ plan, state }: Render): boolean =>
  plan.hasHandlers && !!state.instance.committed && notes.calledEarly.has(plan);

const subscribe = () => (): void => {};

/**
 * Keeps a draft that was passed over off the screen. Before React commits a render that it paused
 * it reads every store again, and if one has changed it does the render over, without pausing.
 */
export function useGuard(render: Render): void {
  let isRendered = false;
  const isTorn = (): boolean =>
    isRendered && notes.passedOver.has(render) && render.state.instance.committed !== render;
  useSyncExternalStore?.(subscribe, isTorn, isTorn);
  isRendered = true;
}

export function markCommitted(render: Render): void {
  const { instance } = render.state;
  instance.committed = render;
  // No guard was there yet, so render once more. An insertion effect may not ask for that at once.
  if (render.plan.hasHandlers && notes.passedOver.has(render)) {
    Promise.resolve().then(() => instance.dispatch());
  }
}
