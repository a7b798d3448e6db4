/** Whether a value is a class with a `render` method. */
export function isClassComponent(value: unknown): boolean {
  return typeof (value as { prototype?: { render?: unknown } })?.prototype?.render === 'function';
}
