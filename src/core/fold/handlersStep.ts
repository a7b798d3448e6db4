import { useInsertionEffect } from '../react/effects.js';
import { propsAt } from './frame.js';
import type { Instance } from './frame.js';
import type { Step } from './step.js';
import type { Props } from '../types/enhancer.js';

let turn = 0;
let turnEvent: unknown;

/** A number that changes when the running script ends, and when a DOM event starts or ends. */
function currentTurn(): number {
  // Only under a test's `act` can an event follow a paused render in the same script.
  const event = (process.env.NODE_ENV !== 'production' && globalThis.event) || null;
  if (turnEvent !== event) {
    turnEvent = event;
    turn++;
    Promise.resolve().then(() => (turnEvent = undefined));
  }
  return turn;
}

/**
 * The props of step `index`, for a handler that is being called.
 *
 * They are the draft's while React is working on it, and else those on screen, since a draft that
 * waits (a suspended transition) may never be shown. React does not say which is the case, so a
 * draft counts only in the turn that made it. That is wrong when React merely paused and a child
 * calls the handler later in the same render; `bypassed` then gets the render redone.
 */
export function currentProps(instance: Instance, index: number): Props {
  const { committed } = instance;
  let frame = instance.draft;
  if (useInsertionEffect && frame !== committed) {
    frame.plan.calledInRender = true;
    if (committed && instance.turn !== currentTurn()) {
      instance.bypassed = true;
      frame = committed;
    }
  }
  return propsAt(frame, index);
}

/** A step that adds functions, made once, which read their props through {@link currentProps}. */
export const handlersStep = (create: (instance: Instance, index: number) => Props): Step => ({
  write: Object.assign,
  run(frame, index, _changed, last, instance) {
    if (!last) return create(instance, index);
    instance.turn ||= currentTurn();
    if (frame.plan.calledInRender) instance.followUp = true;
    return last.results[index];
  },
});
