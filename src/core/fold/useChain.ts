'use client';
import { useAfterCommit, useInsertionEffect, useReducer } from '../react/hooks.js';
import type { Props } from '../types/enhancer.js';
import { markCommitted } from './concurrent.js';
import { useHotEdit } from './hotReload.js';
import { emptyInbox, receive } from './inbox.js';
import type { Cause, Inbox, Instance, Plan, Render } from './render.js';
import { causeOf, runSteps } from './runSteps.js';

/** Runs a chain as part of the calling component. */
export function useChain(plan: Plan, props: Props): Render {
  const [inbox, dispatch] = useReducer(receive, undefined, emptyInbox);
  inbox.instance.dispatch = dispatch;
  const last = takeLast(inbox.instance);
  // Unset, except in the one render after a hot edit.
  // eslint-disable-next-line react-hooks/rules-of-hooks -- fixed for a build
  const edited = process.env.NODE_ENV !== 'production' && useHotEdit(plan, props, inbox, last);
  const render = edited || runSteps(plan, props, inbox, last, causeUnderHooks(props, inbox, last));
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
function causeUnderHooks(props: Props, inbox: Inbox, last: Render | undefined): Cause {
  const cause = causeOf(props, inbox, last);
  const isMounting = last?.cause === 'mount' && !inbox.instance.committed;
  return cause === 'unknown' && isMounting ? 'mount' : cause;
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
