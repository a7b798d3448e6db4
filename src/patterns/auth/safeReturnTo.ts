import { pageOrigin } from './origins.js';

/** Browsers read `//` and `/\` as the start of a host, and skip tabs and line breaks. */
const isPath = (text: string): boolean => /^\/(?![/\\])[^\t\n\r]*$/.test(text);

/** A path on this origin, to go to after signing in; `fallback` if `value` may lead elsewhere. */
export function safeReturnTo(value: unknown, fallback = '/'): string {
  if (typeof value !== 'string') return fallback;
  const origin = pageOrigin();
  const given = value.startsWith(origin) ? value.slice(origin.length) : value;
  if (!isPath(given)) return fallback;
  try {
    const { pathname, search, hash } = new URL(given, 'http://localhost');
    // Checked again, because resolving makes `//host` of `/.//host`.
    return isPath(pathname) ? pathname + search + hash : fallback;
  } catch {
    // React Native's URL long had no `pathname`. A path with no dot segment needs no resolving.
    return /[/\\](\.|%2e)/i.test(given) ? fallback : given;
  }
}
