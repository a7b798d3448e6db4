// For hot reload: the wrappers that `compose` made on its way to the result. No app can name one.
const intermediates = /* @__PURE__ */ new WeakSet<object>();

export function noteIntermediates(values: readonly unknown[]): void {
  for (const value of values) if (Object(value) === value) intermediates.add(value as object);
}

export const isIntermediate = (value: unknown): boolean => intermediates.has(value as object);
