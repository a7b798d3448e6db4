import { createContext } from 'react';

/**
 * One value for all copies of this package that use the same React. An app easily loads two: the
 * ESM and the CJS build, or `enfold` beside its `recompose` alias. When the shape of a shared
 * value changes, change its key.
 */
export function shared<T>(key: string, create: () => T): T {
  const scope = globalThis as Record<symbol, WeakMap<object, T> | undefined>;
  const name = Symbol.for(`enfold.${key}`);
  const byReact = (scope[name] = scope[name] || new WeakMap());
  if (!byReact.has(createContext)) byReact.set(createContext, create());
  return byReact.get(createContext) as T;
}
