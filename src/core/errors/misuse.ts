import { getDisplayName } from '../wrapper/getDisplayName.js';

function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (typeof value !== 'object' || value === null) return String(value);
  if (isElement(value)) return `the element <${getDisplayName(value.type) ?? 'Component'} />`;
  return '$$typeof' in value ? 'a component' : 'an object';
}

const isElement = (value: object): value is { type: string } =>
  '$$typeof' in value && 'props' in value;

/** The error for a wrong argument: names the export, what it needs, what it got and the cure. */
export function misuse(name: string, needs: string, got: unknown, cure: string): TypeError {
  return new TypeError(`enfold: ${name} needs ${needs}, but got ${describe(got)}. ${cure}`);
}

/** What production throws in place of {@link misuse}, whose texts would add to every bundle. */
export const refusal = (name: string): TypeError =>
  new TypeError(`enfold: ${name} was misused. A development build says how.`);

/** Functions, classes, tag names, and what `memo`, `forwardRef` and `lazy` return. */
export function isComponent(value: unknown): boolean {
  if (typeof value === 'object') return !!value && '$$typeof' in value && !isElement(value);
  return typeof value === 'function' || typeof value === 'string' || typeof value === 'symbol';
}

export function assertComponent(name: string, value: unknown): void {
  if (isComponent(value)) return;
  const cure =
    value == null
      ? 'Check its import: a default mixed up with a named export, or an import cycle.'
      : 'Pass the component itself, as in Button rather than <Button />.';
  throw misuse(name, 'a component to wrap', value, cure);
}

export function assertFunction(name: string, value: unknown, example: string): void {
  if (typeof value !== 'function') throw misuse(name, 'a function', value, `Write ${example}.`);
}
