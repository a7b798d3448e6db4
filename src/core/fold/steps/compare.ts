// The steps that compare their props with those that they last received.
import type { Props } from '../../types/enhancer.js';
import { gated } from '../../wrapper/UpdateGate.js';
import type { Render, Step } from '../render.js';
import { addProps } from './map.js';

type Differ<P> = (props: P, nextProps: P) => unknown;

interface Memory<P> {
  readonly received: P;
  readonly kept: Props;
}

/** A mount that React runs again has received nothing before. */
const stillHolds = <P>(
  render: Render,
  before: Memory<P> | undefined,
  differ: Differ<P>,
): before is Memory<P> =>
  !!before && render.cause !== 'mount' && !differ(before.received, render.read() as P);

/** Adds what `first` returns, and then what `create` returns whenever the props `differ`. */
export const memoStep = <P>(
  differ: Differ<P>,
  create: (props: P) => unknown,
  first = create,
): Step<Memory<P>> => ({
  kind: 'memo',
  run(render, before) {
    const received = render.read() as P;
    if (stillHolds(render, before, differ)) return { received, kept: before.kept };
    return { received, kept: Object.assign({}, (before ? create : first)(received)) };
  },
  apply: (render, { kept }) => addProps(render, kept),
});

/** Lets new props through only when they `differ`. Else the later steps keep those they had. */
export const blockerStep = <P>(differ: Differ<P>): Step<Memory<P>> => ({
  kind: 'blocker',
  around: gated,
  run(render, before) {
    const received = render.read() as P;
    // As in a class, `forceUpdate` gets past the wrapper's own test.
    const isForced = render.cause === 'request' && render.index === 0;
    if (isForced || !stillHolds(render, before, differ)) return { received, kept: render.props };
    render.changed = false;
    return { received, kept: before.kept };
  },
  apply: (render, { kept }) => render.replace(kept),
});
