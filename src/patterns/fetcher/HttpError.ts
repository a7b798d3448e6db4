/** A reply whose status is outside 200 to 299. */
export class HttpError extends Error {
  readonly status: number;
  readonly headers: Headers;
  /** The parsed JSON, else the text; `null` if there is none. */
  readonly body: unknown;

  constructor(
    { status, statusText, headers }: { status: number; statusText?: string; headers: Headers },
    body: unknown = null,
  ) {
    super(`HTTP ${status} ${statusText || ''}`.trim());
    this.name = 'HttpError';
    this.status = status;
    this.headers = headers;
    this.body = body;
  }
}
