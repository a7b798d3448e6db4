/** The origin of a URL that has one: those of `data:` and `file:` are all "null", and differ. */
export function originOf(url: string, base?: string): string | undefined {
  try {
    const { origin } = new URL(url, base);
    if (origin !== 'null') return origin;
  } catch {
    return undefined;
  }
}

export const pageOrigin = (): string => (typeof location === 'undefined' ? '' : location.origin);

/** Whether `fetch(url)` goes to the page's origin or one of `origins`. */
export function isTrusted(url: string, origins: readonly string[] = []): boolean {
  // `fetch` resolves against `<base href>`, which may be on another origin.
  const base = typeof document === 'undefined' ? pageOrigin() : document.baseURI;
  const origin = originOf(url, base || undefined);
  return !!origin && [pageOrigin(), ...origins].some((each) => originOf(each) === origin);
}
