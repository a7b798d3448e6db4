import { useInsertionEffect } from './effects.js';
import { addProps, propsOf } from './layer.js';
import type { Layer } from './layer.js';
import type { Step } from './step.js';
import type { Props } from './types.js';
import type { Frame, Instance } from './useSteps.js';

let turn = 0;
let turnEvent: unknown;

/** A number that changes when the running script ends, or when a DOM event starts or ends. */
function currentTurn(): number {
  const event = globalThis.event ?? null;
  if (turnEvent !== event) {
    turnEvent = event;
    turn++;
    Promise.resolve().then(() => (turnEvent = undefined));
  }
  return turn;
}

/**
 * The render that a handler should see. That is the draft while React is working on it, and else
 * the one on screen, since a draft that waits (a suspended transition) may never be shown.
 */
function currentFrame({ draft, committed }: Instance): Frame {
  if (!committed || !useInsertionEffect || draft === committed || draft.turn === currentTurn()) {
    return draft;
  }
  draft.bypassed = true;
  return committed;
}

// Outside `run`, so that handlers do not keep the first render alive.
const readerOf = (instance: Instance, index: number) => (): Props =>
  propsOf(currentFrame(instance).layers[index] as Layer);

/** A step that adds functions, made once, which can read the step's current props at any time. */
export const handlersStep = (create: (currentProps: () => Props) => Props): Step => ({
  handlers: true,
  run(input, previous, frame, index) {
    frame.turn = currentTurn();
    if (previous?.input === input) return previous;
    return addProps(input, previous?.patch ?? create(readerOf(frame.instance, index)));
  },
});
