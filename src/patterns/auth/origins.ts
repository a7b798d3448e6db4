/** Stricter than `URL`: no user name, no backslash, nothing that a parser could read in two ways. */
function plainOriginOf(url: string): string | undefined {
  const [origin] = /^https?:\/\/([\w.-]+|\[[\da-f:]+])(:\d+)?(?=[/?#]|$)/i.exec(url) ?? [];
  return origin?.toLowerCase().replace(/^(http:.*):80$|^(https:.*):443$/, '$1$2');
}

/** The origin of a URL that has one: those of `data:` and `file:` are all "null", and differ. */
export function originOf(url: string, base?: string): string | undefined {
  try {
    const { origin } = new URL(url, base);
    return origin === 'null' ? undefined : origin;
  } catch {
    // React Native's URL long threw "not implemented" for `origin`.
    return plainOriginOf(url);
  }
}

export const pageOrigin = (): string => (typeof location !== 'undefined' && location?.origin) || '';

/** What `fetch` resolves a relative URL against. `<base href>` may be on another origin. */
export const pageBase = (): string | undefined =>
  (typeof document !== 'undefined' && document.baseURI) || pageOrigin() || undefined;

/** Whether `origin` is the page's, or one of `origins`. */
export const isTrusted = (origin: string | undefined, origins: readonly string[]): boolean =>
  !!origin && [pageOrigin(), ...origins].some((each) => originOf(each) === origin);
