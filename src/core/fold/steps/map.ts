// The steps that hold no state, so a chain of them needs nothing of React.
import type { Props } from '../../types/enhancer.js';
import { fillDefaults } from '../../values/fillDefaults.js';
import type { Exit, Render, Step } from '../render.js';

export const addProps = (render: Render, added: unknown): Props =>
  Object.assign(render.edit(), added);

/** Adds what `create` returns to the props. */
export const addStep = <P = Props>(create: (props: P) => unknown): Step => ({
  kind: 'map',
  run: (render) => create(render.read() as P),
  apply: addProps,
});

/** Replaces the props with what `map` returns. */
export const mapStep = <P = Props>(map: (props: P) => unknown): Step => ({
  kind: 'map',
  run: (render) => map(render.read() as P),
  apply(render, mapped) {
    render.replace(mapped as Props);
    // Copies it, as the mapper may have kept it.
    render.edit();
  },
});

export const defaultsStep = (defaults: Props): Step => ({
  kind: 'map',
  run() {},
  apply: (render) => fillDefaults(render.edit(), defaults),
});

/** Ends the chain where `choose` returns a way out. The later steps then forget their state. */
export const branchStep = <P>(choose: (props: P) => Exit | undefined): Step<Exit | undefined> => ({
  kind: 'branch',
  run(render) {
    const exit = choose(render.read() as P);
    if (!exit) return undefined;
    // A flip must remount, also where two ways through the chain lead to one component.
    const { steps, base } = render.plan;
    const isFirst = steps.findIndex(({ kind }) => kind === 'branch') === render.index;
    return isFirst && exit.Component !== base ? exit : { ...exit, key: `${render.index}` };
  },
  apply(render, exit) {
    if (exit) render.exit = exit;
  },
});
