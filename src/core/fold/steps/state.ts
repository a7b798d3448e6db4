import type { Props } from '../../types/enhancer.js';
import { callbacksOf, Cell, settle } from '../queue.js';
import type { Snapshot } from '../queue.js';
import type { Instance, Render, Step } from '../render.js';

export type Send = (action: unknown, callback?: unknown) => void;

/** What kind of state a step holds. `withStateStep` is the simplest example. */
export interface StateRules {
  /** The starting value, or a function of the props that gives it. */
  readonly initial: unknown;
  /** Makes the step's actions from the function that sends one. Default: that function. */
  actions?(send: Send): unknown;
  /** The value after an action. `props.read()` gives the props that the step has by then. */
  reduce(value: unknown, action: unknown, props: { read(): Props }): unknown;
  /** Injects the value and the actions. */
  write(props: Props, value: unknown, actions: unknown): void;
  /** Whether a callback is given the new value. */
  readonly reportsValue?: boolean;
  /** Whether an update that keeps the value is skipped. By default it renders, as in a class. */
  readonly skipsSameValue?: boolean;
  readonly signature: Step['signature'];
}

const initialOf = ({ initial }: StateRules, render: Render): unknown =>
  typeof initial === 'function' ? initial(render.read()) : initial;

const reducerOf = (rules: StateRules, render: Render) => (value: unknown, action: unknown) =>
  rules.reduce(value, action, render);

/** Whether a branch has ended the step. Nothing would then take its updates off the queue. */
function hasEnded({ draft, committed }: Instance, cell: Cell): boolean {
  if (!committed?.exit || draft !== committed) return false;
  return !committed.memories.some((memory) => (memory as Snapshot | undefined)?.cell === cell);
}

const senderOf =
  (instance: Instance, cell: Cell, { reportsValue }: StateRules): Send =>
  (action, given) => {
    if (hasEnded(instance, cell)) return;
    const isCalledByStep = instance.draft && instance.draft.index >= 0;
    if (isCalledByStep) instance.rerunOf = instance.draft;
    const callback =
      typeof given === 'function'
        ? (value: unknown) => (reportsValue ? given(value) : given())
        : undefined;
    instance.dispatch({ cell, action, callback });
  };

function mount(rules: StateRules, render: Render): Cell {
  // Counts states only, so that a hot edit may add other links around them.
  let slot = 0;
  for (let at = 0; at < render.index; at++) if (render.plan.steps[at]?.kind === 'state') slot++;
  const cell = new Cell(slot, initialOf(rules, render));
  const send = senderOf(render.inbox.instance, cell, rules);
  cell.actions = rules.actions ? rules.actions(send) : send;
  return cell;
}

function update(rules: StateRules, render: Render, before: Snapshot): Snapshot {
  const { cell } = before;
  // React runs the mount again, perhaps with other props.
  if (render.cause === 'mount' && render.changed) cell.value = initialOf(rules, render);
  const newest = render.inbox.queues[cell.slot];
  // Until its first update, the cell is the snapshot.
  if (!newest) return cell;
  if (newest.outcome === before) return before;
  return settle(newest, cell, reducerOf(rules, render));
}

/** Holds a value, and injects it with the actions that change it. */
export const stateStep = (rules: StateRules): Step<Snapshot> => ({
  kind: 'state',
  signature: rules.signature,
  run(render, before) {
    const now: Snapshot = before ? update(rules, render, before) : mount(rules, render);
    const isSame = now === before || (rules.skipsSameValue && now.value === before?.value);
    if (!isSame) render.changed = true;
    if (now.due) render.afterCommit(callbacksOf(now));
    return now;
  },
  apply: (render, { value, cell }) => rules.write(render.edit(), value, cell.actions),
});
