import { addProps, propsOf } from './layer.js';
import { shallowEqual } from './shallowEqual.js';
import type { Step } from './step.js';
import type { Props } from './types.js';

/**
 * A step that adds what a hook returns. React makes us call the hook in every render, so an
 * unchanged result is what tells the later steps that they need not run.
 */
export const hookStep = (hook: (props: Props) => Props | null | undefined | void): Step => ({
  hook: true,
  run(input, previous) {
    const patch = hook(propsOf(input)) ?? {};
    if (previous?.input === input && shallowEqual(previous.patch, patch)) return previous;
    // A copy, because a hook may return one object and change it in place.
    return addProps(input, Object.assign({}, patch));
  },
});
