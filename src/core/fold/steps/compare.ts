// The steps that compare their props with those that they last received.
import type { Props } from '../../types/enhancer.js';
import type { Render, Step } from '../render.js';

type Differ<P> = (props: P, nextProps: P) => unknown;

interface Memory {
  readonly received: Props;
  readonly kept: Props;
}

const stillHolds = <P>(
  render: Render,
  last: Memory | undefined,
  differ: Differ<P>,
): last is Memory =>
  !!last &&
  (!render.changed ||
    (render.cause !== 'mount' && !differ(last.received as P, render.read() as P)));

/** Adds what `first` returns, and then what `create` returns whenever the props `differ`. */
export const memoStep = <P>(
  differ: Differ<P>,
  create: (props: P) => unknown,
  first = create,
): Step<Memory> => ({
  kind: 'memo',
  run(render, last) {
    const received = last && !render.changed ? last.received : render.read();
    const kept = stillHolds(render, last, differ)
      ? last.kept
      : Object.assign({}, (last ? create : first)(received as P));
    Object.assign(render.edit(), kept);
    return { received, kept };
  },
});

/** Lets new props through only when they `differ`. Else the later steps keep those they had. */
export const blockerStep = <P>(differ: Differ<P>): Step<Memory> => ({
  kind: 'blocker',
  run(render, last) {
    const received = last && !render.changed ? last.received : render.read();
    if (!stillHolds(render, last, differ)) return { received, kept: received };
    render.changed = false;
    render.replace(last.kept);
    return { received, kept: last.kept };
  },
});
