/** The result of `value` for `argument` if it is a function, else `value` itself. */
export const resolve = <T>(value: T | ((argument: never) => T), argument?: unknown): T =>
  typeof value === 'function' ? (value as (argument: unknown) => T)(argument) : value;
