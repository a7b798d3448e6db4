import { misuse } from '../../core/errors/misuse.js';
import { HttpError } from './HttpError.js';

export interface FetchJsonInit extends RequestInit {
  /** Sends the request in place of the global `fetch`: `auth.fetch`, for example. */
  fetch?: (input: RequestInfo | URL, init: RequestInit) => Promise<Response>;
}

const parse = (text: string): unknown => (text.trim() ? JSON.parse(text) : null);

/** A failure's status matters more than its body, which may be no JSON, or cut short. */
async function readFailure(response: Response): Promise<unknown> {
  let text = null;
  try {
    return parse((text = await response.text()));
  } catch {
    return text;
  }
}

/** Resolves a reply's JSON, or `null` for an empty body. Rejects non-2xx with an {@link HttpError}. */
export async function fetchJson<Data = unknown>(
  input: RequestInfo | URL,
  { fetch: send = fetch, ...init }: FetchJsonInit = {},
): Promise<Data> {
  if (process.env.NODE_ENV !== 'production') {
    if (input == null) throw misuse('fetchJson', 'a URL', input, "Write fetchJson('/api/users').");
    const { body } = init;
    // `fetch` would send these as "[object Object]" and "1,2".
    if (Array.isArray(body) || body?.constructor === Object) {
      throw misuse('fetchJson', 'a body that fetch can send', body, 'Use JSON.stringify(body).');
    }
  }
  const headers = new Headers(init.headers || (input as Request).headers);
  if (!headers.has('accept')) headers.set('accept', 'application/json');

  const response = await send(input, { ...init, headers });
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
