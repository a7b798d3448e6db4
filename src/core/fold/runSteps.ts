import type { Ref, ReactElement } from 'react';
import type { AnyComponent, Props } from '../types/enhancer.js';
import { hasOwn } from '../values/hasOwn.js';
import { renderBase, renderUncopied } from '../wrapper/renderBase.js';
import { Render } from './render.js';
import type { Cause, Plan, State, Step } from './render.js';

/** What a render needs to know of the one before. */
export type Past = Pick<
  Render,
  'plan' | 'given' | 'state' | 'cause' | 'memories' | 'exit' | 'element'
>;

export function causeOf(props: Props, state: State, last: Past | undefined): Cause {
  if (!last) return 'mount';
  if (props !== last.given) return 'props';
  if (state.queues !== last.state.queues) return 'update';
  return state !== last.state ? 'request' : 'unknown';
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
  // If no hook can be the reason, the links must pass the render on, as for legacy context.
  const isForced = (cause === 'request' || cause === 'unknown') && plan.lastHook < 0;
  render.changed = !last || cause === 'props' || cause === 'edit' || isForced;
  const { instance } = state;
  const { draft } = instance;
  instance.draft = render;
  try {
    for (let index = 0; index < plan.steps.length && !render.exit; index++) {
      const step = plan.steps[index] as Step;
      let memory = last?.memories[index];
      render.index = index;
      if (render.changed || step.kind === 'state' || step.kind === 'hook') {
        memory = step.run(render, memory);
      }
      render.memories[index] = memory;
      step.apply(render, memory);
      if (plan.inner && endsAtKey(render, last)) {
        render.exit = {
          Component: plan.inner[index] as AnyComponent,
          keyedAt: index,
        };
      }
    }
  } catch (thrown) {
    // A hook has suspended or failed. Half a render must not be read, nor be gone on from.
    instance.draft = draft;
    instance.rerunOf = undefined;
    throw thrown;
  }
  render.index = -1;
  // React skips an element that it has seen.
  if (!render.changed) render.element = last?.element;
  return render;
}

/** An injected `key` is meant for the next component, so that one has to be real. */
function endsAtKey({ plan, props, isShared, index }: Render, last: Past | undefined): boolean {
  // Shared props have not been edited, and React hides a getter named `key` in its own.
  if (index >= plan.lastHook) return !isShared && props.key !== undefined;
  // A mounted component can neither drop hooks nor gain them, so the mount decides.
  return last ? last.exit?.keyedAt === index : !isShared && hasOwn(props, 'key');
}

/** The element for the base, or for what stands in for it. */
export function elementOf(render: Render, ref: Ref<unknown>): ReactElement {
  if (render.element) return render.element;
  const { plan, exit, given, cause } = render;
  const props = exit?.key ? { ...render.props, key: exit.key } : render.props;
  const create = props !== given || cause === 'props' ? renderUncopied : renderBase;
  render.element = create(exit ? exit.Component : plan.base, props, exit?.dropsRef ? null : ref);
  return render.element;
}
