import { isRecord } from './isRecord.js';
import type { FromProps, Props } from './types.js';

/** Resolves an argument that may be a function of the props. */
export function fromProps<T>(value: FromProps<never, T>, props: Props): T {
  return typeof value === 'function' ? (value as (props: Props) => T)(props) : value;
}

/**
 * Lets an HOC be used bare, `withX(Base)`, and with options, `withX(options)(Base)`. Only a plain
 * object, or no argument at all, is options; so `withX(undefined)` is reported as a bad import.
 */
export function bareOrConfigured<Options extends object>(
  args: readonly unknown[],
  configure: (options: Partial<Options>) => (Base: never) => unknown,
): unknown {
  const [first] = args;
  if (!args.length) return configure({});
  return isRecord(first) ? configure(first as Options) : configure({})(first as never);
}
