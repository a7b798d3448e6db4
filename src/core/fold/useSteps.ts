'use client';
import { useReducer } from 'react';
import { enqueue, runCallbacks } from './cells.js';
import type { Cells } from './cells.js';
import { useAfterCommit, useInsertionEffect } from '../react/effects.js';
import type { Instance } from './frame.js';
import type { Plan } from './plan.js';
import { runSteps } from './runSteps.js';
import type { Step } from './step.js';
import type { Props } from '../types/enhancer.js';

// Made outside the hook, so that it does not keep the first render alive.
const committerOf = (instance: Instance) => (): void => {
  const frame = (instance.committed = instance.draft);
  if (!useInsertionEffect) runCallbacks(frame.cells);
  // What `useFollowUp` was not there to prevent is mended by one more render, with an update for
  // no step. An insertion effect may not ask for that at once.
  if (instance.bypassed) {
    frame.element = undefined;
    Promise.resolve({ index: -1 }).then(instance.dispatch);
  }
};

/** Runs a chain that has state, handlers or hooks. The new render is the instance's `draft`. */
export function useSteps(plan: Plan, props: Props): Instance {
  const count = plan.steps.length;
  const [cells, dispatch] = useReducer(enqueue, count + 1, Array as (length: number) => Cells);
  // The instance rides in the slot after the last step's, which saves a hook.
  const instance = ((cells as unknown[])[count] ||= {
    dispatch,
    draft: undefined,
    committed: undefined,
    commit: undefined,
    followUp: false,
    bypassed: false,
    turn: 0,
  }) as Instance;
  instance.followUp = instance.bypassed = false;
  instance.turn = 0;
  const last = instance.committed || instance.draft;
  try {
    runSteps(plan, props, cells, last, instance);
  } catch (thrown) {
    // A hook has suspended or failed. Half a render must not be read, nor be gone on from.
    instance.draft = last;
    throw thrown;
  }

  // A lone state step remembers nothing but its cell, so it can do without the effect.
  if (!useInsertionEffect || count !== 1 || (plan.steps[0] as Step).needs !== 'state') {
    (useInsertionEffect || useAfterCommit)((instance.commit ||= committerOf(instance)));
  }
  return instance;
}
