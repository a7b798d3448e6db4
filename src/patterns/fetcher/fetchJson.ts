import { misuse } from '../../core/errors/misuse.js';
import { requestOptions } from '../../core/http/requestOptions.js';
import { isRecord } from '../../core/values/isRecord.js';
import { HttpError } from './HttpError.js';

export interface FetchJsonInit extends RequestInit {
  /** Sends the request in place of the global `fetch`: `auth.fetch`, for example. */
  fetch?: (input: RequestInfo | URL, init: RequestInit) => Promise<Response>;
}

function checkRequest(input: unknown, body: unknown): void {
  if (input == null) throw misuse('fetchJson', 'a URL', input, "Write fetchJson('/api/users').");
  // `fetch` would send these as "[object Object]" and "1,2". Node's sends what it can iterate.
  if (Array.isArray(body) || (isRecord(body) && !(Symbol.asyncIterator in body))) {
    throw misuse('fetchJson', 'a body that fetch can send', body, 'Use JSON.stringify(body).');
  }
}

const parse = (text: string): unknown => (text.trim() ? JSON.parse(text) : null);

/** A failure's status matters more than its body, which may be no JSON, or cut short. */
async function readFailure(response: Response): Promise<unknown> {
  let text = null;
  try {
    text = await response.text();
    return parse(text);
  } catch {
    return text;
  }
}

/** Resolves a reply's JSON, or `null` for an empty body. Rejects non-2xx with an {@link HttpError}. */
export async function fetchJson<Data = unknown>(
  input: RequestInfo | URL,
  init?: FetchJsonInit,
): Promise<Data> {
  if (process.env.NODE_ENV !== 'production') checkRequest(input, init?.body);
  const { fetch: send = fetch, ...options } = requestOptions(input, init);
  if (!options.headers.has('accept')) options.headers.set('accept', 'application/json');

  const response = await send(input, options);
  if (!response.ok) throw new HttpError(response, await readFailure(response));

  const text = await response.text();
  try {
    return parse(text) as Data;
  } catch (cause) {
    const got = /^\s*</.test(text) ? 'HTML' : 'other text, or not UTF-8';
    // Without the query, which may hold secrets.
    const [source] = String(response.url).split('?');
    const message = `enfold: fetchJson expected JSON from ${source}, but got ${got}.`;
    throw Object.assign(new SyntaxError(message), { cause });
  }
}
