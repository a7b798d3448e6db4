import type { Props } from '../../types/enhancer.js';
import { currentRender } from '../concurrent.js';
import type { Instance, Render, Step } from '../render.js';
import { addProps } from './map.js';

type Creator = (props: Props) => (...args: unknown[]) => unknown;
export type Creators = Record<string, Creator>;

/** One mounted step. Its handlers go through it, so after a hot edit they run the edited code. */
interface Memory {
  readonly instance: Instance;
  index: number;
  creators: Creators | undefined;
  handlers: Props | undefined;
  /** For when the current render lacks the step: the one that mounts it, or its last. */
  fallback: Render | undefined;
}

/** The render whose props the step's handlers see. In a click, it is the committed one. */
function renderOf(memory: Memory): Render {
  const current = currentRender(memory.instance);
  if (current?.memories[memory.index] === memory) return current;
  return memory.fallback ?? (memory.instance.draft as Render);
}

const handlerOf =
  (memory: Memory, name: string) =>
  (...args: unknown[]): unknown => {
    const props = renderOf(memory).propsAt(memory.index);
    const create = memory.creators?.[name] as Creator;
    return create(props)(...args);
  };

/** Injects functions that keep their identity, and call their creator with the current props. */
export const handlersStep = (source: Creators | ((props: Props) => Creators)): Step<Memory> => ({
  kind: 'handlers',
  run(render, before) {
    if (before && render.cause !== 'mount' && render.cause !== 'reload') {
      // Or the first props would be kept for life.
      before.fallback = undefined;
      return before;
    }

    const { index, inbox } = render;
    const memory = before ?? {
      instance: inbox.instance,
      index,
      creators: undefined,
      handlers: undefined,
      fallback: render,
    };
    memory.index = index;
    const creators = typeof source === 'function' ? source(render.read()) : source;
    if (creators === memory.creators) return memory;
    memory.creators = creators;
    memory.handlers = {};
    for (const name in creators) memory.handlers[name] = handlerOf(memory, name);
    return memory;
  },
  apply: (render, { handlers }) => addProps(render, handlers),
  end(last, memory) {
    memory.fallback = last;
  },
});
