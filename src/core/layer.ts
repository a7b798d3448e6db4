import type { Props } from './types.js';

/**
 * What one step made of the props in one render. A render is a stack of layers with the caller's
 * props at the bottom. A step whose input and state are unchanged hands back its old layer, so
 * `===` on a layer tells whether anything up to it has changed.
 */
export interface Layer {
  readonly input: Layer | undefined;
  /** The props that the step adds, or that it puts in place of all others. */
  readonly patch: Props;
  /** All props up to here. Merged on demand, because most layers are never read. */
  props: Props | undefined;
  /** Whatever the step wants to find again in the next render. */
  readonly memory: unknown;
}

/** A layer that adds `patch` to the props of `input`. */
export function addProps(input: Layer, patch: Props, memory?: unknown): Layer {
  return { input, patch, props: undefined, memory };
}

/** A layer that holds `props` alone. */
export function replaceProps(input: Layer | undefined, props: Props): Layer {
  return { input, patch: props, props, memory: undefined };
}

/** A new object with all props up to `layer`: one copy, however many layers it spans. */
export function copyProps({ input, patch, props }: Layer): Props {
  return props ? Object.assign({}, props) : Object.assign(copyProps(input as Layer), patch);
}

/** The props up to `layer`, to hand to user code: always the same object, never changed later. */
export function propsOf(layer: Layer): Props {
  return (layer.props ??= copyProps(layer));
}
