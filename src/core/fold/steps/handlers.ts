import type { Props } from '../../types/enhancer.js';
import { currentRender } from '../concurrent.js';
import type { Instance, Step } from '../render.js';

type Creator = (props: Props) => (...args: unknown[]) => unknown;
export type Creators = Record<string, Creator>;

/** One mounted step. Its handlers go through it, so after a hot edit they run the edited code. */
interface Owner {
  readonly instance: Instance;
  index: number;
  /** For a handler that is called after a branch has ended the step, as in an unmount. */
  lastProps: Props;
  creators: Creators | undefined;
  handlers: Props | undefined;
}

interface Memory {
  readonly owner: Owner;
  readonly props: Props;
}

const handlerOf =
  (owner: Owner, name: string, create: Creator) =>
  (...args: unknown[]): unknown => {
    const memory = currentRender(owner.instance).memories[owner.index] as Memory | undefined;
    const props = memory?.owner === owner ? memory.props : owner.lastProps;
    return (owner.creators?.[name] ?? create)(props)(...args);
  };

function adopt(owner: Owner, creators: Creators): void {
  if (creators === owner.creators) return;
  owner.creators = creators;
  owner.handlers = {};
  for (const name in creators)
    owner.handlers[name] = handlerOf(owner, name, creators[name] as Creator);
}

/** Injects functions that keep their identity, and call their creator with the current props. */
export const handlersStep = (creatorsFor: (props: Props) => Creators): Step<Memory> => ({
  kind: 'handlers',
  run(render, last) {
    const {
      index,
      cause,
      changed,
      state: { instance },
    } = render;
    const props = last && !changed ? last.props : render.read();
    const owner = last?.owner ?? {
      instance,
      index,
      lastProps: props,
      creators: undefined,
      handlers: undefined,
    };
    owner.index = index;
    owner.lastProps = props;
    if (!last || (changed && (cause === 'mount' || cause === 'edit')))
      adopt(owner, creatorsFor(props));
    Object.assign(render.edit(), owner.handlers);
    return { owner, props };
  },
});
