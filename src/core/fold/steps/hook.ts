import type { Props } from '../../types/enhancer.js';
import { shallowEqual } from '../../values/shallowEqual.js';
import type { Render, Step } from '../render.js';

interface Memory {
  readonly props: Props;
  readonly result: Props;
}

/**
 * Adds what a hook returns. React makes us call the hook in every render, so an unchanged result
 * is what tells the later steps that they need not run.
 */
export const hookStep = (
  hook: (props: Props) => unknown,
  signature: Step['signature'],
): Step<Memory> => ({
  kind: 'hook',
  signature,
  run(render, last) {
    // The hook may list `props` among its dependencies.
    const props = last && !render.changed ? last.props : render.read();
    // A copy, because a hook may return one object and change it in place.
    const result: Props = Object.assign({}, hook(props));
    render.changed ||= render.cause === 'request' || !shallowEqual(last?.result, result);
    if (!render.changed && render.cause === 'unknown' && render.index === render.plan.lastHook) {
      assumeDeepChange(render);
    }
    Object.assign(render.edit(), result);
    return { props, result };
  },
});

/**
 * Nothing accounts for this render, so a hook asked for it after a change deep inside its result,
 * as form and store libraries do. It may be any of the hooks. The steps between them have been
 * skipped by now, and take another render; not under `toHook`, whose component renders for
 * reasons of its own.
 */
function assumeDeepChange(render: Render): void {
  const { steps, inner, lastHook } = render.plan;
  render.changed = true;
  const hasSkipped = steps.some(
    ({ kind }, index) => index < lastHook && kind === 'hook' && steps[index + 1]?.kind !== 'hook',
  );
  if (inner && hasSkipped) render.state.instance.dispatch();
}
