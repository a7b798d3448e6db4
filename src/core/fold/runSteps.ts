import type { Ref, ReactElement } from 'react';
import type { Props } from '../types/enhancer.js';
import { renderBase, renderUncopied } from '../wrapper/renderBase.js';
import { exitAtKey } from './key.js';
import { Render } from './render.js';
import type { Cause, Inbox, Plan, Step } from './render.js';

export function causeOf(props: Props, inbox: Inbox, last: Render | undefined): Cause {
  if (!last) return 'mount';
  if (props !== last.given) return 'props';
  if (inbox.queues !== last.inbox.queues) return 'update';
  return inbox !== last.inbox ? 'request' : 'unknown';
}

/** Whether the first step has to take its props for new. Not when only a setter was called. */
function startsChanged({ cause, plan }: Render, last: Render | undefined): boolean {
  // If no hook can be the reason, the links must pass the render on, as for legacy context.
  if (cause === 'request' || cause === 'unknown') return plan.lastHook < 0;
  return !last || cause === 'props' || cause === 'reload';
}

/** The heart of the engine. `last` is the render before, whose memories the steps go on from. */
function walk(render: Render, last: Render | undefined): void {
  const { steps } = render.plan;
  render.changed = startsChanged(render, last);
  for (; render.index < steps.length && !render.exit; render.index++) {
    const step = steps[render.index] as Step;
    const before = last?.memories[render.index];
    // Only states and hooks can change by themselves. The others keep their memory.
    const mustRun = render.changed || step.kind === 'state' || step.kind === 'hook';
    const memory = mustRun ? step.run(render, before) : before;
    render.memories[render.index] = memory;
    step.apply(render, memory);
    exitAtKey(render, last);
  }
  // Only a branch or an injected key makes an exit.
  if (render.exit && last && render.cause !== 'reload') endSteps(last, render.index);
  render.index = -1;
  // React skips an element that it has seen.
  if (!render.changed) render.element = last?.element;
}

/** Tells the steps of `last`, from an index on, that the next render lacks them. */
export function endSteps(last: Render, from = 0): void {
  last.plan.steps.forEach((step, index) => {
    const memory = last.memories[index];
    if (index >= from && memory) step.end?.(last, memory);
  });
}

/** Takes `props` through the steps. The new render is the instance's draft from its start. */
export function runSteps(
  plan: Plan,
  props: Props,
  inbox: Inbox,
  last?: Render,
  cause = causeOf(props, inbox, last),
): Render {
  const { instance } = inbox;
  const { draft } = instance;
  const render = (instance.draft = new Render(plan, props, inbox, cause));
  try {
    walk(render, last);
    return render;
  } catch (thrown) {
    // A hook has suspended or failed. Half a render must not be read, nor be gone on from.
    instance.draft = draft;
    instance.rerunOf = undefined;
    throw thrown;
  }
}

/** The element for the base, or for what stands in for it. */
export function elementOf(render: Render, ref: Ref<unknown>): ReactElement {
  if (render.element) return render.element;
  const { plan, exit, given, cause } = render;
  const props = exit?.key ? { ...render.props, key: exit.key } : render.props;
  // React would skip a base that gets the very props that it has, so those are copied.
  const areNew = props !== given || cause === 'props';
  const create = areNew ? renderUncopied : renderBase;
  render.element = create(exit ? exit.Component : plan.base, props, exit?.dropsRef ? null : ref);
  return render.element;
}
