import type { Props } from '../core/types/enhancer.js';
import { hasOwn } from '../core/values/hasOwn.js';

/** The props named in `keys`. One that is absent stays absent. */
export function pick(props: Props, keys: readonly PropertyKey[]): Props {
  const picked: Props = {};
  for (const key of keys as string[]) {
    if (hasOwn(props, key)) picked[key] = props[key];
  }
  return picked;
}

/** All props but those named in `keys`. */
export const omit = (props: Props, keys: readonly string[]): Props =>
  pick(
    props,
    Object.keys(props).filter((key) => !keys.some((each) => `${each}` === key)),
  );

/** An object with the same keys, and what `map` makes of each value. */
export function mapValues<From, To>(
  object: Record<string, From>,
  map: (value: From, key: string) => To,
): Record<string, To> {
  const mapped: Record<string, To> = {};
  for (const key in object) mapped[key] = map(object[key] as From, key);
  return mapped;
}
