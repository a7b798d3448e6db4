import { isRecord } from '../values/isRecord.js';

/**
 * Lets an HOC be used bare, `withX(Base)`, and with options, `withX(options)(Base)`. Only a plain
 * object, or no argument at all, is options; so `withX(undefined)` is reported as a bad import.
 */
export function bareOrConfigured<Options extends object>(
  args: readonly unknown[],
  configure: (options: Partial<Options>) => (Base: never) => unknown,
): unknown {
  const [first] = args;
  if (!args.length || isRecord(first)) return configure((first || {}) as Options);
  return configure({})(first as never);
}
