import type { Props } from '../core/types/enhancer.js';
import { hasOwn } from '../core/values/hasOwn.js';

const differIn = (key: string, a: Props, b: Props): boolean =>
  !Object.is(a[key], b[key]) || hasOwn(a, key) !== hasOwn(b, key);

/** A test of whether two sets of props differ in one of `keys`. Absent is not `undefined`. */
export const keysChanged =
  <P = Props>(keys: readonly PropertyKey[]) =>
  (props: P, nextProps: P): boolean =>
    keys.some((key) => differIn(key as string, props as Props, nextProps as Props));
