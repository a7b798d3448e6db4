import { statusIn } from '../../core/http/statusIn.js';

const MAX_RETRY_AFTER = 60_000;

/** What HTTP clients know of a reply. Each has some of these. */
interface Reply {
  status?: unknown;
  statusCode?: unknown;
  /** `Headers` or the like; a plain object in superagent, and in axios before 1. */
  headers?: { get?: (name: string) => unknown };
  /** jQuery and `XMLHttpRequest`. */
  getResponseHeader?: (name: string) => unknown;
}

/** axios, ky and superagent keep the reply in `response`; for others that is the body, or absent. */
function replyOf(error: object): Reply {
  const { response } = error as { response?: Reply };
  return response && (response.headers || statusIn(response)) ? response : error;
}

function headerIn(reply: Reply, name: string): unknown {
  const { headers } = reply;
  if (reply.getResponseHeader) return reply.getResponseHeader(name);
  if (!headers) return;
  if (typeof headers.get === 'function') return headers.get(name);
  const entry = Object.entries(headers).find(([key]) => key.toLowerCase() === name);
  return entry && entry[1];
}

/** Whether trying again may help. */
export function isTransient(error: object): boolean {
  const status = statusIn(replyOf(error)) || 0;
  return status < 400 || status > 499 || status === 408 || status === 429;
}

/** The milliseconds that a `Retry-After` header asks for, if there is a usable one. */
export function retryAfter(error: object): number | undefined {
  const header = headerIn(replyOf(error), 'retry-after');
  if (!header) return;
  // The one form of HTTP date that ends in its year is in GMT too, but does not say so.
  const date = Date.parse(String(header).replace(/ \d{4}$/, '$& GMT'));
  const delay = isNaN(+header) ? date - Date.now() : +header * 1000;
  if (delay >= 0) return Math.min(delay, MAX_RETRY_AFTER);
}
