'use client';
import { useReducer } from 'react';
import { useAfterCommit, useInsertionEffect } from '../react/effects.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { currentTurn, markCommitted, useGuard } from './concurrent.js';
import { useHotEdit } from './hotReload.js';
import { isGate, planOf } from './plan.js';
import { firstState, nextState } from './render.js';
import type { Plan, Render } from './render.js';
import { causeOf, runSteps } from './runSteps.js';

/** Runs a chain as part of the calling component. */
export function useChain(plan: Plan, props: Props): Render {
  const [state, dispatch] = useReducer(nextState, undefined, firstState);
  const { instance } = state;
  instance.dispatch = dispatch;
  if (plan.hasHandlers) instance.turn = currentTurn();
  const last = instance.rerunOf ?? instance.committed ?? instance.draft;
  instance.rerunOf &&= undefined;
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a build
  const edited = process.env.NODE_ENV !== 'production' && useHotEdit(plan, props, state, last);
  const cause = causeOf(props, state, last);
  // React runs a mount again in StrictMode, and when a hook has set its state meanwhile.
  const isMounting = cause === 'unknown' && last?.cause === 'mount' && !instance.committed;
  const render = edited || runSteps(plan, props, state, last, isMounting ? 'mount' : cause);
  useCommit(render);
  return render;
}

/* eslint-disable react-hooks/rules-of-hooks -- fixed for a plan, a build and a version of React */
function useCommit(render: Render): void {
  if (!useInsertionEffect) {
    useAfterCommit(() => {
      markCommitted(render);
      render.runTasks();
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
  useAfterCommit(() => render.runTasks());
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
