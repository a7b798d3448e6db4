'use client';
import { useReducer } from 'react';
import { useAfterCommit, useInsertionEffect } from '../react/effects.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { currentTurn, markCommitted, useGuard } from './concurrent.js';
import { useHotEdit } from './hotReload.js';
import { isGate, planOf } from './plan.js';
import { runCallbacks } from './queue.js';
import { firstState, nextState } from './render.js';
import type { Plan, Render } from './render.js';
import { runSteps } from './runSteps.js';

/** Runs a chain as part of the calling component. */
export function useChain(plan: Plan, props: Props): Render {
  const [state, dispatch] = useReducer(nextState, undefined, firstState);
  const { instance } = state;
  instance.dispatch = dispatch;
  if (plan.hasHandlers) instance.turn = currentTurn();
  const last = instance.rerunOf ?? instance.committed ?? instance.draft;
  instance.rerunOf = undefined;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a build
  const edited = process.env.NODE_ENV !== 'production' && useHotEdit(plan, props, state, last);
  const render = edited || runSteps(plan, props, state, last);
  useCommit(render);
  return render;
}

/* eslint-disable react-hooks/rules-of-hooks -- fixed for a plan, a build and a version of React */
function useCommit(render: Render): void {
  if (!useInsertionEffect) {
    useAfterCommit(() => {
      markCommitted(render);
      runCallbacks(render.due);
    });
    return;
  }
  // States are right whichever render they go on from. A hot edit may add steps that are not.
  if (render.plan.isStateOnly && process.env.NODE_ENV === 'production') return;
  useInsertionEffect(() => markCommitted(render));
}

/** From React 18 on, the hooks that few renders need. They cost more than the rest of a chain. */
export function useFollowUp(render: Render): void {
  if (!useInsertionEffect) return;
  useAfterCommit(() => runCallbacks(render.due));
  useGuard(render);
}

/** A hook that runs the links of `Outer`, and the component at which they end. */
export function chainHook(Outer: AnyComponent): {
  useProps: (props: Props) => Props;
  end: AnyComponent;
} {
  const plan = { ...planOf(Outer, (_, step) => !isGate(step)), inner: undefined };
  function useProps(props: Props): Props {
    const render = useChain(plan, props);
    useFollowUp(render);
    return render.props;
  }
  return { useProps, end: plan.base };
}
