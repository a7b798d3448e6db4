import type { ForwardedRef, ReactElement } from 'react';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { hasOwn } from '../values/hasOwn.js';
import { renderBase } from '../wrapper/renderBase.js';
import { Render } from './render.js';
import type { Cause, Plan, State, Step } from './render.js';

/** What a render needs to know of the one before. */
export type Past = Pick<
  Render,
  'plan' | 'given' | 'state' | 'cause' | 'memories' | 'exit' | 'element'
>;

function causeOf(props: Props, state: State, last: Past | undefined): Cause {
  if (!last) return 'mount';
  if (props !== last.given) return 'props';
  if (state.queues !== last.state.queues) return 'update';
  if (state !== last.state) return 'request';
  // A hook that sets its state while it mounts makes React run the mount again.
  const isMounting = last.cause === 'mount' && last.plan.lastHook >= 0 && !state.instance.committed;
  return isMounting ? 'mount' : 'unknown';
}

/** Takes `props` through the steps. The new render is the instance's draft from its start. */
export function runSteps(
  plan: Plan,
  props: Props,
  state: State,
  last?: Past,
  cause = causeOf(props, state, last),
): Render {
  const render = new Render(plan, props, state, cause);
  // With no state or hook to account for it, a render came from above, as through legacy context.
  render.changed =
    !last || cause === 'props' || cause === 'edit' || (cause !== 'update' && plan.lastHook < 0);
  const { instance } = state;
  const { draft } = instance;
  instance.draft = render;
  try {
    for (let index = 0; index < plan.steps.length && !render.exit; index++) {
      render.index = index;
      render.memories[index] = (plan.steps[index] as Step).run(render, last?.memories[index]);
      if (plan.inner && endsAtKey(render, last)) {
        render.exit = {
          Component: plan.inner[index] as AnyComponent,
          takesRef: true,
          keyedAt: index,
        };
      }
    }
  } catch (thrown) {
    // A hook has suspended or failed. Half a render must not be read, nor be gone on from.
    instance.draft = draft;
    throw thrown;
  }
  render.index = -1;
  // React skips an element that it has seen.
  if (!render.changed) render.element = last?.element;
  return render;
}

/** An injected `key` is meant for the next component, so that one has to be real from then on. */
function endsAtKey({ plan, props, isShared, index }: Render, last: Past | undefined): boolean {
  if (last?.exit?.keyedAt === index) return true;
  // Shared props have not been edited, and React hides a getter named `key` in its own.
  if (isShared) return false;
  // A mounted component cannot drop hooks.
  return last ? props.key !== undefined && index >= plan.lastHook : hasOwn(props, 'key');
}

/** The element for the base, or for what stands in for it. */
export function elementOf(render: Render, ref: ForwardedRef<unknown>): ReactElement {
  const { plan, props, exit } = render;
  render.element ??= exit
    ? renderBase(
        exit.Component,
        exit.key ? { ...props, key: exit.key } : props,
        exit.takesRef ? ref : null,
      )
    : renderBase(plan.base, props, ref);
  return render.element;
}
