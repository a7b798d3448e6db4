import { propsAt } from './frame.js';
import { shallowEqual } from '../values/shallowEqual.js';
import type { Step } from './step.js';
import type { Props } from '../types/enhancer.js';

const isHook = (step: Step): boolean => step.needs === 'hooks';

/**
 * A step that adds what a hook returns. React makes us call the hook in every render, so an
 * unchanged result is what tells the later steps that they need not run.
 */
export const hookStep = (hook: (props: Props) => unknown): Step => ({
  needs: 'hooks',
  write: Object.assign,
  run(frame, index, changed, last, instance) {
    // The hook may list `props` among its dependencies.
    const props = changed ? propsAt(frame, index) : last?.hookProps?.[index];
    (frame.hookProps ||= [])[index] = props as Props;
    // A copy, because a hook may return one object and change it in place.
    const result = { ...(hook(props as Props) as object) };
    const { rerun } = instance;
    instance.rerun = false;
    if (!last || changed || rerun || !shallowEqual(last.results[index], result)) return result;

    const { steps, targets } = frame.plan;
    if (frame.cells !== last.cells || steps.slice(index + 1).some(isHook)) {
      return last.results[index];
    }
    // Nothing accounts for this render, so a hook asked for it after a change deep inside its
    // result, as form and store libraries do. It may be any of them: run all steps after the first.
    // Not under `toHook`, which has no targets: there the render is mostly its component's own.
    if (targets.length && !steps.slice(steps.findIndex(isHook), index).every(isHook)) {
      instance.rerun = true;
      instance.dispatch();
    }
    return result;
  },
});
