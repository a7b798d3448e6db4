import type { Cells } from './cells.js';
import type { Frame, Instance } from './frame.js';
import type { Plan } from './plan.js';
import type { Step } from './step.js';
import type { Props } from '../types/enhancer.js';

/** Runs a chain for one render. The steps before the first change keep their results in `last`. */
export function runSteps(
  plan: Plan,
  props: Props,
  cells?: Cells,
  last?: Frame,
  instance?: Instance,
): Frame {
  const results = new Array<unknown>((last ? last.results : plan.steps).length);
  const frame = {
    plan,
    props,
    cells,
    results,
    merged: props,
    mergedAt: 0,
    element: undefined,
  } as Frame;
  if (instance) instance.draft = frame;
  // A render that no state and no hook accounts for came from above, through legacy context.
  let changed = !last || props !== last.props || (cells === last.cells && !plan.hooks);

  for (let index = 0; index < results.length; index++) {
    const step = plan.steps[index] as Step;
    const result = (results[index] = step.run(frame, index, changed, last, instance as Instance));
    changed ||= result !== (last as Frame).results[index];
    // A `key` is meant for the next component, so from now on that one has to be real.
    // A mounted component cannot drop hooks, though.
    if (step.needs !== 'state' && plan.targets.length && !(last && plan.hooks)) {
      // Not `'key' in result`: in development, React hides a getter of that name in props.
      for (const name in result as Props) if (name === 'key') results.length = index + 1;
    }
  }

  // The updates came to nothing, and React skips an element that it has seen.
  if (!changed) frame.element = (last as Frame).element;
  return frame;
}
