import type { Cell, Dispatch } from './cells.js';
import { propsAt } from './frame.js';
import type { Frame } from './frame.js';
import type { Step } from './step.js';
import type { FromProps, Props } from '../types/enhancer.js';

export interface StateRules<State, Action> {
  initial: FromProps<Props, State>;
  /** Makes what dispatches the step's actions, once for each mounted component. */
  actions(dispatch: Dispatch, index: number): unknown;
  /** `propsAt(frame, index)` gives the props that the step has in the render of this update. */
  reduce(state: State, action: Action, frame: Frame, index: number): State;
  write: Step<Cell<State>>['write'];
}

/** A step that owns a piece of the chain's state. Like a class, it renders for every update. */
export const stateStep = <State, Action>({
  initial,
  actions,
  reduce,
  write,
}: StateRules<State, Action>): Step<Cell<State>> => ({
  needs: 'state',
  write,
  run(frame, index, _changed, _last, instance) {
    const cell = (frame.cells[index] ||= {
      value:
        typeof initial === 'function'
          ? (initial as (props: Props) => State)(propsAt(frame, index))
          : initial,
      actions: actions(instance.dispatch, index),
    }) as Cell<State>;

    if (cell.base) {
      const queue = [cell.update];
      let { base } = cell;
      for (; base.base; base = base.base) queue.push(base.update);
      cell.due = base.due && base.due.slice();
      for (let update; (update = queue.pop());) {
        cell.value = reduce(cell.value, update.action as Action, frame, index);
        if (update.callback) (cell.due ||= []).push(update);
      }
      cell.base = cell.update = undefined;
    }

    if (cell.due) instance.followUp = true;
    return cell;
  },
});
