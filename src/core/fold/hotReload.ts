'use client';
// Development only. Fast Refresh puts an edited wrapper in the place of the old one and keeps its
// hooks, because it cannot see that a chain has changed. This file decides what may stay.
import { useMemo } from 'react';
import { isFastRefreshOn, isRendering, remountCurrentComponent } from '../react/fastRefresh.js';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { isSameCode } from '../values/isSameCode.js';
import { isIntermediate } from '../wrapper/intermediates.js';
import { Render } from './render.js';
import type { Inbox, Plan, Step } from './render.js';
import { endSteps, runSteps } from './runSteps.js';

/** A wrapper that an app can export may be edited on its own, so React has to see it. */
export const foldsUnderHotReload =
  (Outer: AnyComponent) =>
  (Wrapper: AnyComponent): boolean =>
    Wrapper === Outer || isIntermediate(Wrapper) || !isFastRefreshOn();

/** Then even a stateless chain calls hooks, as the edit may add state or remove it. */
export const mayBeEditedInPlace = (Wrapper: AnyComponent): boolean =>
  isFastRefreshOn() && isRendering(Wrapper);

const hooksOf = ({ steps }: Plan): unknown[] =>
  steps.filter(({ kind }) => kind === 'hook').map(({ signature }) => signature);

/** The nth state takes over from the old nth, if that was made the same way. So do handlers. */
function inherit(plan: Plan, last: Render): unknown[] {
  const old = last.plan.steps.map((step, index) => ({ step, memory: last.memories[index] }));
  const byKind: Partial<Record<Step['kind'], typeof old>> = {
    state: old.filter(({ step }) => step.kind === 'state'),
    handlers: old.filter(({ step }) => step.kind === 'handlers'),
  };
  return plan.steps.map(({ kind, signature }) => {
    const before = byKind[kind]?.shift();
    return before && isSameCode(before.step.signature, signature) ? before.memory : undefined;
  });
}

/** Runs the first render after an edit. In any other it does nothing. */
export function useHotEdit(
  plan: Plan,
  props: Props,
  inbox: Inbox,
  last?: Render,
): Render | undefined {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- only Fast Refresh computes it again
  const refreshed = useMemo(() => plan, []);
  if (!last || last.plan === plan || refreshed !== plan) return undefined;

  if (!isSameCode(hooksOf(last.plan), hooksOf(plan)) || last.exit?.keyedAt !== undefined) {
    remountCurrentComponent(() => inbox.instance.dispatch());
    // Until then, React expects the old hooks.
    return runSteps(last.plan, last.given, inbox, last);
  }
  // Any old step may be gone.
  endSteps(last);
  const heir = new Render(plan, last.given, last.inbox, last.cause, inherit(plan, last));
  return runSteps(plan, props, inbox, heir, 'reload');
}
