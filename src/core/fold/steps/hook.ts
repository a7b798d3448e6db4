import type { Props } from '../../types/enhancer.js';
import { shallowEqual } from '../../values/shallowEqual.js';
import type { Render, Step } from '../render.js';
import { addProps } from './map.js';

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
  run(render, before) {
    // The hook may list `props` among its dependencies.
    const props = before && !render.changed ? before.props : render.read();
    // A copy, because a hook may return one object and change it in place.
    const result: Props = Object.assign({}, hook(props));
    render.changed ||= render.cause === 'request' || !shallowEqual(before?.result, result);
    if (!render.changed && render.cause === 'unknown' && render.index === render.plan.lastHook) {
      assumeDeepChange(render);
    }
    return { props, result };
  },
  apply: (render, { result }) => addProps(render, result),
});

/**
 * Nothing accounts for this render. Either React will drop it, as after a state set to its own
 * value, or one of the hooks has changed something deep inside its result, as form libraries do.
 */
function assumeDeepChange(render: Render): void {
  const { steps, inner, lastHook } = render.plan;
  const hasSkipped = steps.some(
    ({ kind }, index) => index < lastHook && kind === 'hook' && steps[index + 1]?.kind !== 'hook',
  );
  // Steps between the hooks have been skipped by now, so it takes another render. Not under
  // `toHook`, whose component renders for reasons of its own.
  if (inner && hasSkipped) render.afterCommit(() => render.inbox.instance.dispatch());
  else render.changed = true;
}
