const OPTIONS = [
  ...['method', 'headers', 'body', 'duplex', 'mode', 'credentials', 'cache', 'redirect'],
  ...['referrer', 'referrerPolicy', 'integrity', 'keepalive', 'signal', 'priority'],
];

/** Not by `instanceof`: it may come from another frame, or from a polyfill. */
export const isRequest = (input: unknown): input is Request =>
  typeof (input as Partial<Request> | undefined)?.url === 'string';

/**
 * Options with which `fetch(input, options)` does what `fetch(input, init)` would. They are a plain
 * object with headers of its own, and so can be added to.
 */
export function requestOptions<Init extends RequestInit>(
  input: RequestInfo | URL,
  init: Init | null | undefined,
): Partial<Init> & RequestInit & { headers: Headers } {
  const request = isRequest(input) ? input : undefined;
  const options: Partial<Init> & RequestInit = { ...init } as Partial<Init>;
  // `fetch` also reads what a spread leaves out, such as the getters of a Request given as `init`.
  const given = OPTIONS.filter((name) => init && Reflect.get(init, name) !== undefined);
  for (const name of given) Reflect.set(options, name, Reflect.get(init as Init, name));
  // Any option at all makes `fetch` reset these two of a Request, and we are about to add one.
  if (request && given.length === 0) {
    options.referrer = request.referrer;
    options.referrerPolicy = request.referrerPolicy;
  }
  return { ...options, headers: new Headers(options.headers ?? request?.headers) };
}
