'use client';
import { useReducer } from 'react';
import { useAfterCommit, useInsertionEffect } from '../react/effects.js';
import { isReact18 } from '../react/version.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { markCommitted, useGuard } from './concurrent.js';
import { useHotEdit } from './hotReload.js';
import { maySkip, planOf } from './plan.js';
import { firstState, nextState } from './render.js';
import type { Cause, Instance, Plan, Render, State } from './render.js';
import { causeOf, runSteps } from './runSteps.js';

/** Runs a chain as part of the calling component. */
export function useChain(plan: Plan, props: Props): Render {
  const [state, dispatch] = useReducer(nextState, undefined, firstState);
  const { instance } = state;
  instance.dispatch = dispatch;
  const last = takeLast(instance);
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a build
  const edited = process.env.NODE_ENV !== 'production' && useHotEdit(plan, props, state, last);
  const render = edited || runSteps(plan, props, state, last, causeUnderHooks(props, state, last));
  useCommit(render);
  return render;
}

/** The render to go on from: normally the committed one. Where no effect runs, the draft. */
function takeLast(instance: Instance): Render | undefined {
  const { rerunOf, committed, draft } = instance;
  if (rerunOf) instance.rerunOf = undefined;
  return rerunOf ?? committed ?? draft;
}

/** React runs a mount again in StrictMode, and when a hook has set its state meanwhile. */
function causeUnderHooks(props: Props, state: State, last: Render | undefined): Cause {
  const cause = causeOf(props, state, last);
  return cause === 'unknown' && last?.cause === 'mount' && !state.instance.committed
    ? 'mount'
    : cause;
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
  if (!isReact18) return;
  useAfterCommit(() => render.runTasks());
  useGuard(render);
}

/** A hook that runs the links of `Outer`, and the component at which they end. */
export function chainHook(Outer: AnyComponent): {
  useProps: (props: Props) => Props;
  end: AnyComponent;
} {
  const plan = { ...planOf(Outer, (_, step) => !maySkip(step)), inner: undefined };
  function useProps(props: Props): Props {
    const render = useChain(plan, props);
    useFollowUp(render);
    return render.props;
  }
  return { useProps, end: plan.base };
}
