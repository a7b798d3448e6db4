import type { Props } from '../types/enhancer.js';

/** Whether a value is a plain object, from this realm or another, and not a React element. */
export const isRecord = (value: unknown): value is Props =>
  !!value &&
  !Object.getPrototypeOf(Object.getPrototypeOf(value) || value) &&
  !('$$typeof' in (value as object));
