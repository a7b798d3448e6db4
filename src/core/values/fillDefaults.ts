import type { Props } from '../types/enhancer.js';

/** Sets the props that are `undefined`, as `defaultProps` does, and returns the same object. */
export function fillDefaults(props: Props, defaults: Props): Props {
  for (const name in defaults) if (props[name] === undefined) props[name] = defaults[name];
  return props;
}
