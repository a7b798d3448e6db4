// The steps that hold no state, so a chain of them needs nothing of React.
import type { Props } from '../../types/enhancer.js';
import type { Exit, Step } from '../render.js';

/** Adds what `create` returns to the props. */
export const addStep = <P = Props>(create: (props: P) => unknown): Step => ({
  kind: 'map',
  run(render, last) {
    const added = render.changed ? create(render.read() as P) : last;
    Object.assign(render.edit(), added);
    return added;
  },
});

/** Replaces the props with what `map` returns. */
export const mapStep = <P = Props>(map: (props: P) => unknown): Step => ({
  kind: 'map',
  run(render, last) {
    const mapped = render.changed ? map(render.read() as P) : last;
    render.replace(mapped as Props);
    render.edit();
    return mapped;
  },
});

/** Fills in the props that are `undefined`, as `defaultProps` does. */
export const defaultsStep = (defaults: Props): Step => ({
  kind: 'map',
  run(render) {
    for (const name in defaults) {
      if (render.props[name] === undefined) render.edit()[name] = defaults[name];
    }
  },
});

/** Ends the chain where `choose` returns a way out. The later steps then forget their state. */
export const branchStep = <P>(choose: (props: P) => Exit | undefined): Step<Exit | undefined> => ({
  kind: 'branch',
  run(render, last) {
    const exit = render.changed ? choose(render.read() as P) : last;
    if (!exit) return undefined;
    // A flip must remount, also where two ways out of the chain lead to one component.
    const { steps, base } = render.plan;
    const isFirst = steps.findIndex(({ kind }) => kind === 'branch') === render.index;
    render.exit = isFirst && exit.Component !== base ? exit : { ...exit, key: `${render.index}` };
    return exit;
  },
});
