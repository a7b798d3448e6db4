import type { Props } from '../../types/enhancer.js';
import { currentRender } from '../concurrent.js';
import type { Render, Step } from '../render.js';
import { addProps } from './map.js';

type Creator = (props: Props) => (...args: unknown[]) => unknown;
export type Creators = Record<string, Creator>;

/** One mounted step. Its handlers go through it, so after a hot edit they run the edited code. */
interface Memory {
  /** The last render that gave it new props, and its place in that. */
  render: Render;
  index: number;
  creators: Creators | undefined;
  handlers: Props | undefined;
}

const handlerOf =
  (memory: Memory, name: string) =>
  (...args: unknown[]): unknown => {
    // Normally the committed render, or the one that React is working on.
    const current = currentRender(memory.render.state.instance);
    // A branch may have ended the step, as when the base calls a handler while it unmounts.
    const render = current.memories[memory.index] === memory ? current : memory.render;
    return (memory.creators?.[name] as Creator)(render.propsAt(memory.index))(...args);
  };

/** Injects functions that keep their identity, and call their creator with the current props. */
export const handlersStep = (source: Creators | ((props: Props) => Creators)): Step<Memory> => ({
  kind: 'handlers',
  run(render, last) {
    const memory = last ?? { render, index: 0, creators: undefined, handlers: undefined };
    memory.render = render;
    memory.index = render.index;
    if (last && render.cause !== 'mount' && render.cause !== 'edit') return memory;

    const creators = typeof source === 'function' ? source(render.read()) : source;
    if (creators === memory.creators) return memory;
    memory.creators = creators;
    memory.handlers = {};
    for (const name in creators) memory.handlers[name] = handlerOf(memory, name);
    return memory;
  },
  apply: (render, { handlers }) => addProps(render, handlers),
});
