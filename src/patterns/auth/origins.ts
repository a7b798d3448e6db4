/** The origin of an http(s) URL. All others count as none: `data:` and `file:` share "null". */
export function originOf(url: string, base?: string): string | undefined {
  try {
    const { protocol, origin } = new URL(url, base);
    return /^https?:$/.test(protocol) ? origin : undefined;
  } catch {
    return undefined;
  }
}

export const pageOrigin = (): string | undefined =>
  typeof location === 'undefined' ? undefined : originOf(location.href);

/** Whether `fetch(url)` goes to the page's origin or one of `origins`. */
export function isTrusted(url: string, origins: readonly string[] = []): boolean {
  // `fetch` resolves against `<base href>`, which may be on another origin.
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  const origin = originOf(url, base);
  return !!origin && (origin === pageOrigin() || origins.some((each) => originOf(each) === origin));
}
