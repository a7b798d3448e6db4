import { addProps, propsOf, replaceProps } from './layer.js';
import type { Layer } from './layer.js';
import type { Props } from './types.js';
import type { Frame } from './useSteps.js';

/** One link of a folded chain. */
export interface Step {
  /**
   * Makes this step's layer. `previous` is the one on screen; return it if nothing has changed.
   * `index` is the step's place in the chain.
   */
  run(input: Layer, previous: Layer | undefined, frame: Frame, index: number): Layer;
  /** A chain of pure steps alone is rendered with no hooks, no `previous` and no `frame`. */
  readonly pure?: boolean;
  /** The step calls React hooks. */
  readonly hook?: boolean;
  /** The step reads the current props outside its own render. */
  readonly handlers?: boolean;
}

const pureStep = (derive: (input: Layer) => Layer): Step => ({
  pure: true,
  run: (input, previous) => (previous?.input === input ? previous : derive(input)),
});

/** A step that adds what `create` returns to the props. */
export const addStep = (create: (props: Props) => Props | null | undefined): Step =>
  pureStep((input) => addProps(input, create(propsOf(input)) ?? {}));

/** A step that replaces the props with what `map` returns. */
export const mapStep = (map: (props: Props) => Props | null | undefined): Step =>
  pureStep((input) => replaceProps(input, map(propsOf(input)) ?? {}));

/** A step that fills in the props that are `undefined`, as `defaultProps` does. */
export const defaultsStep = (defaults: Props): Step =>
  addStep((props) => {
    const missing: Props = {};
    for (const key in defaults) if (props[key] === undefined) missing[key] = defaults[key];
    return missing;
  });
