import { shallowEqual } from '../core/values/shallowEqual.js';
import type { Props } from '../core/types/enhancer.js';
import { pick } from './pick.js';

/** A test of whether two sets of props differ in one of `keys`. */
export const keysChanged =
  (keys: readonly PropertyKey[]) =>
  (props: Props, nextProps: Props): boolean =>
    !shallowEqual(pick(props, keys), pick(nextProps, keys));
