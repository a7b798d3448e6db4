import type { Props } from '../../types/enhancer.js';
import { runCallbacks, settle } from '../queue.js';
import type { Snapshot } from '../queue.js';
import type { Instance, Render, Step } from '../render.js';

export type Send = (action: unknown, callback?: unknown) => void;

export interface StateRules {
  /** The starting value, or a function of the props that gives it. */
  readonly initial: unknown;
  /** Makes the step's actions from the function that sends one. Default: that function. */
  actions?(send: Send): unknown;
  /** `readProps` gives the props that the step has in the render of this update. */
  reduce(value: unknown, action: unknown, readProps: () => Props): unknown;
  write(props: Props, value: unknown, actions: unknown): void;
  /** Whether a callback is given the new value. */
  readonly reportsValue?: boolean;
  /** Whether an update that keeps the value is skipped. By default it renders, as in a class. */
  readonly skipsSameValue?: boolean;
  readonly signature: Step['signature'];
}

const initialOf = ({ initial }: StateRules, render: Render): unknown =>
  typeof initial === 'function' ? initial(render.read()) : initial;

const senderOf =
  (instance: Instance, origin: Snapshot, { reportsValue }: StateRules): Send =>
  (action, given) => {
    if (instance.draft && instance.draft.index >= 0) instance.rerunOf = instance.draft;
    const callback =
      typeof given === 'function'
        ? (value: unknown) => (reportsValue ? given(value) : given())
        : undefined;
    instance.dispatch({ origin, action, callback });
  };

function mount(rules: StateRules, render: Render): Snapshot {
  // Counts states only, so that a hot edit may add other links around them.
  let slot = 0;
  for (let at = 0; at < render.index; at++) if (render.plan.steps[at]?.kind === 'state') slot++;
  const value = initialOf(rules, render);
  const origin: Snapshot = { value, actions: undefined, slot };
  const send = senderOf(render.state.instance, origin, rules);
  origin.actions = rules.actions ? rules.actions(send) : send;
  return origin;
}

function update(rules: StateRules, render: Render, last: Snapshot): Snapshot {
  const origin = last.origin ?? last;
  if (render.cause === 'mount' && render.changed) origin.value = initialOf(rules, render);
  const queue = render.state.queues[last.slot];
  if (!queue) return origin;
  if (queue.outcome === last) return last;
  return settle(queue, origin, (value, action) => rules.reduce(value, action, () => render.read()));
}

/** Holds a value, and injects it with the actions that change it. */
export const stateStep = (rules: StateRules): Step<Snapshot> => ({
  kind: 'state',
  signature: rules.signature,
  run(render, last) {
    const now = last ? update(rules, render, last) : mount(rules, render);
    if (now !== last && !(rules.skipsSameValue && now.value === last?.value)) render.changed = true;
    if (now.due) render.afterCommit(() => runCallbacks(now));
    return now;
  },
  apply: (render, { value, actions }) => rules.write(render.edit(), value, actions),
});
